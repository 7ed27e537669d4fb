/** A team goes by its id, which outlives a new name. */
export const calendarAddressOf = (pageAddress: string, team?: { id: number }): string =>
  `${pageAddress}/calendar.ics${team ? `?team=${team.id}` : ""}`;
