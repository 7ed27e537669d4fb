import { randomBytes } from "node:crypto";

/** 128 bits, in characters that no chat or mail program takes for the end of a link. */
export const newPageKey = (): string => randomBytes(16).toString("hex");

export const pageAddressOf = (publicUrl: string, pageKey: string): string => `${publicUrl}/${pageKey}`;
