import { addLegend, tile } from "./parts.js";
import type { StandingsPicture, Zone } from "./picture.js";
import type { Area, Scene, Shape } from "./scene.js";
import { TONES, type Tone } from "./theme.js";

/** Each zone has a sign of its own, so that it is not told by colour alone. */
const ZONES: Record<Zone, { sign: string; tone: Tone }> = {
  up: { sign: "↑", tone: TONES.win },
  playoff: { sign: "★", tone: TONES.home },
  down: { sign: "↓", tone: TONES.loss },
};

export function zoneSign(zone: Zone, area: Area): Shape[] {
  const { sign, tone } = ZONES[zone];
  return tile(area, tone, sign, { size: 21, bold: true });
}

export function addZoneLegend(scene: Scene, { rows, legend }: StandingsPicture): void {
  const items = [...new Set(rows.map(({ zone }) => zone))].flatMap((zone) => {
    const text = zone && legend?.[zone];
    return text ? [{ text, sample: (area: Area) => zoneSign(zone, area) }] : [];
  });
  if (items.length) addLegend(scene, items);
}
