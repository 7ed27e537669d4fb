/** The teams in their order, cut into parts that differ by one team at most. The larger parts come first. */
export function cutIntoDivisions(teamCount: number, parts: number): number[][] {
  const smaller = Math.floor(teamCount / parts);
  const larger = teamCount % parts;
  return Array.from({ length: parts }, (_, part) => {
    const first = part * smaller + Math.min(part, larger);
    return Array.from({ length: smaller + Number(part < larger) }, (_, offset) => first + offset);
  });
}

/** Deals the teams in a snake (A B B A A …), which evens out the groups if the strongest come first. */
export function dealIntoGroups(teamCount: number, parts: number): number[][] {
  const groups = Array.from({ length: parts }, (): number[] => []);
  for (let team = 0; team < teamCount; team++) {
    const step = team % (2 * parts);
    groups[Math.min(step, 2 * parts - 1 - step)]?.push(team);
  }
  return groups;
}
