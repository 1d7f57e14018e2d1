// How marks make room for each other when there are many.
import type { Mark, Role } from "../scene/scene.ts";
import { lineInk } from "./roles.ts";
import type { Ink, Shape } from "./shapes.ts";

export const CROWD = 60;
const MOST_FULL_LINES = 40;
/** More than this make a pattern of their own, which hides the points and is very slow to draw. */
const MOST_DASHED_GUIDES = 16;

export interface Crowding {
  dotScale(role: Role): number;
  lineScale(role: Role): number;
  lineInk(role: Role): Ink;
}

/** In tenths, so that marks do not all change size each time a drag makes one more. */
function shrinking(count: number, most: number): number {
  return count > most ? Math.max(0.45, Math.round(10 * Math.sqrt(most / count)) / 10) : 1;
}

export function crowdingOf(marks: readonly Mark[], dots: number): Crowding {
  const lines = new Map<Role, number>();
  for (const { type, role } of marks) if (type === "path") lines.set(role, (lines.get(role) ?? 0) + 1);
  const lineScale = (role: Role): number => shrinking(lines.get(role) ?? 0, MOST_FULL_LINES);
  const inks = new Map<Role, Ink>();
  for (const [role, count] of lines) {
    const ink = lineInk(role);
    const isFan = role === "guide" && count > MOST_DASHED_GUIDES;
    inks.set(
      role,
      isFan ? { stroke: "muted", width: 0.6 } : { ...ink, width: (ink.width ?? 1) * lineScale(role) },
    );
  }
  return {
    dotScale: (role) => (role === "active" ? 1 : shrinking(dots, CROWD)),
    lineScale,
    lineInk: (role) => inks.get(role)!,
  };
}

/** Every mark's first shape, then every mark's second, so that like shapes can be drawn as one. */
export function partByPart(marks: readonly (readonly Shape[])[]): Shape[] {
  const shapes: Shape[] = [];
  for (let part = 0, before = -1; shapes.length > before; part++) {
    before = shapes.length;
    for (const parts of marks) if (part < parts.length) shapes.push(parts[part]);
  }
  return shapes;
}
