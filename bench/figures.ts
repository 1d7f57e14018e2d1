// How long each figure of many points takes to answer a drag and a seek.
import { max, median } from "d3-array";
import type { Browser } from "playwright-core";
import { readSite } from "../src/build/links.ts";
import { launch } from "../tests/support/chromium.ts";
import { serveFolder } from "../tests/support/serve.ts";
import { timeRound, type Subject, type Times } from "./figure-round.ts";

const BUDGETS = { drag: 16, seek: 100 };
const ROUNDS = 5;

/** The chosen figures, or all of them, each in its chapter. */
async function openFigures(browser: Browser, origin: string, chosen: readonly string[]): Promise<Subject[]> {
  const isChosen = (id: string): boolean => chosen.length === 0 || chosen.includes(id);
  const subjects: Subject[] = [];
  for (const [route, { ids }] of readSite("dist").pages) {
    if (/^\/($|embed|print|404)/.test(route) || !ids.some(isChosen)) continue;
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(origin + route);
    const session = await page.context().newCDPSession(page);
    for (const figure of await page.locator('figure:has([data-input]):has([data-part="size"])').all()) {
      const id = (await figure.getAttribute("id"))!;
      if (isChosen(id)) subjects.push({ id, figure, session });
    }
    if (subjects.at(-1)?.session !== session) await page.close();
  }
  return subjects;
}

/** Each move's or seek's median over the rounds. */
function typical(rounds: readonly Times[], kind: keyof Times): number[] {
  return rounds[0][kind].map((_, i) => median(rounds, (round) => round[kind][i])!);
}

function cell(time: number | undefined, budget: number): string {
  return time === undefined ? "" : `${time.toFixed(0)} ms${time > budget ? " MISSED" : ""}`;
}

const [browser, server] = [await launch(), await serveFolder("dist")];
const subjects = await openFigures(browser, server.origin, process.argv.slice(2));
const rounds = subjects.map((): Times[] => []);
// A round visits every figure, so that one slow spell of the machine cannot take all of a figure's rounds.
for (let round = 0; round < ROUNDS; round++)
  for (const [i, subject] of subjects.entries()) rounds[i].push(await timeRound(subject, round));
await browser.close();
server.close();

console.log("\n| Figure | Drag, median | Seek, median | Seek, slowest |\n| --- | --- | --- | --- |");
for (const [i, { id }] of subjects.entries()) {
  const [drags, seeks] = [typical(rounds[i], "drag"), typical(rounds[i], "seek")];
  if (drags.length + seeks.length === 0) continue;
  const row = [
    `\`${id}\``,
    cell(median(drags), BUDGETS.drag),
    cell(median(seeks), BUDGETS.seek),
    cell(max(seeks), BUDGETS.seek),
  ].join(" | ");
  if (row.includes("MISSED")) process.exitCode = 1;
  console.log(`| ${row} |`);
}
