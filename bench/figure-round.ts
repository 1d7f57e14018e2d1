// One round of drags and seeks on one figure, with the CPU slowed four times.
import type { CDPSession, Locator } from "playwright-core";

export interface Subject {
  id: string;
  figure: Locator;
  session: CDPSession;
}

/** For each of 21 moves or seeks, the time from the event until its frame is painted. Empty if the figure has none. */
export type Times = Record<"drag" | "seek", number[]>;

export async function timeRound({ id, figure, session }: Subject, round: number): Promise<Times> {
  const page = figure.page();
  const times: Times = { drag: [], seek: [] };
  async function time(kind: keyof Times): Promise<void> {
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    times[kind] = await figure.evaluate(timeEvents, { kind, round });
    await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  }

  await figure.evaluate((root) => root.scrollIntoView());
  await page.locator(`[data-awake] > #${id}`).waitFor();
  await page.waitForLoadState("networkidle");
  const isOfSegments = (await figure.locator('[data-action="add"]').textContent())!.includes("segment");
  // 25 segments have 50 points to drag.
  const size = isOfSegments ? 25 : 50;
  if (Number(await figure.locator('[data-part="size"]').getAttribute("max")) >= size) {
    await randomise(figure, size);
    await figure.locator("[data-handle]").first().hover({ force: true });
    await page.mouse.down();
    await time("drag");
    await page.mouse.up();
    await page.mouse.move(0, 0);
  }
  if (await figure.locator(".timeline").count()) {
    await randomise(figure, 500);
    await time("seek");
  }
  await randomise(figure, 10);
  return times;
}

/** The same input in every round, at its last step but one. */
function randomise(figure: Locator, size: number): Promise<void> {
  return figure.evaluate((root, wanted) => {
    let seed = 1;
    Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const field = root.querySelector<HTMLInputElement>('[data-part="size"]')!;
    field.value = String(Math.min(wanted, Number(field.max)));
    for (const action of ["random", "last", "previous"])
      root.querySelector<HTMLElement>(`[data-action="${action}"]`)?.click();
  }, size);
}

async function timeEvents(
  root: Element,
  { kind, round }: { kind: string; round: number },
): Promise<number[]> {
  const slider = root.querySelector<HTMLInputElement>('[data-part="slider"]')!;
  const canvas = root.querySelector("[data-input]")!;
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const times: number[] = [];
  for (let i = 0; i < 21; i++) {
    // Moves come a frame apart. A seek waits until the one before it is on the screen.
    for (let frames = kind === "drag" ? 1 : 4; frames > 0; frames--) await new Promise(requestAnimationFrame);
    const start = performance.now();
    if (kind === "drag") {
      // Never the same place twice, so that nothing is remembered from an earlier round.
      const angle = 21 * round + i;
      const place = {
        clientX: x + width * (0.5 + 0.3 * Math.cos(angle)),
        clientY: y + height * (0.5 + 0.3 * Math.sin(angle)),
      };
      canvas.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, ...place }));
    } else {
      slider.value = String(Math.round((((i * 8) % 21) / 20) * Number(slider.max)));
      slider.dispatchEvent(new Event("input"));
    }
    // The next task runs once this frame's style, layout and paint are done.
    await scheduler.postTask(() => times.push(performance.now() - start), { priority: "user-blocking" });
  }
  return times;
}
