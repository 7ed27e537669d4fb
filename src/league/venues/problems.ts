import { refusalsOf } from "../../base/refusal.js";

export interface VenueProblems {
  noVenues: { name: string };
  unknownVenue: { name: string; nearest?: string; names: string };
  misspeltVenue: { name: string; nearest: string };
  tooManyVenues: { limit: number };
  addressTooLong: { venue: string; limit: number };
  badCapacity: { venue: string; typed: string; limit: number };
  twoCapacities: { venue: string; first: number; second: number };
  capacityWithCourts: { venue: string };
  tooManyClosures: { venue: string; limit: number };
  notClosedThen: { venue: string };
  closedThatDay: { venue: string; date: string };
  playedThereAlready: { venue: string };
}

export const refusal = refusalsOf<VenueProblems>();
