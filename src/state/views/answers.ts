import { useEffect } from "react";
import { create } from "zustand";
import { LIMITS } from "../../logic/limits";
import type { SearchLimits } from "../../logic/top-down/search/search";
import type { Reply } from "../../logic/top-down/settings";
import type * as AnswersService from "../../worker/services/answers";
import { setReplies, withEntry } from "./debugging";
import { service, useEngine, type Live } from "../engine";
import { useProblem } from "../problem";

/** The service that runs the page's search. */
export const answersService = service<typeof AnswersService>("answers");

interface SearchBudget {
  readonly limits: SearchLimits;
  readonly stopped: boolean;
}

const FIRST: SearchBudget = {
  limits: { maxSteps: LIMITS.liveSteps, maxAnswers: LIMITS.liveAnswers },
  stopped: false,
};

/** How far the search may run. It is not kept in links, so opening one never starts a long search. */
export const useSearchBudget = create<SearchBudget>(() => FIRST);
useProblem.subscribe(() => useSearchBudget.setState(FIRST, true));

/** The search's answers, for every view that refers to them. */
export const useAnswers = create<Live<AnswersService.Answers>>(() => ({
  data: undefined,
  stale: true,
  running: true,
  fault: undefined,
}));

/** Keeps the search running and `useAnswers` up to date, and gives the same. One component calls this. */
export function useSearch(): Live<AnswersService.Answers> {
  const { limits } = useSearchBudget();
  const { data, stale, running, fault } = useEngine(answersService, "answers", limits);
  useEffect(() => useAnswers.setState({ data, stale, running, fault }), [data, stale, running, fault]);
  return { data, stale, running, fault };
}

/** Lets a paused search go on: for ten times as many steps, and another batch of answers. */
export function keepGoing(): void {
  const { data } = useAnswers.getState();
  if (data?.kind !== "search") return;
  const found = data.groups.reduce((sum, { derivations }) => sum + derivations.length, 0);
  const { maxSteps } = useSearchBudget.getState().limits;
  const spent = data.ending?.kind === "step-limit";
  const limits = {
    maxSteps: spent ? 10 * Math.max(maxSteps, data.steps, LIMITS.liveSteps) : data.steps + maxSteps,
    maxAnswers: found + LIMITS.liveAnswers,
  };
  useSearchBudget.setState({ limits, stopped: false });
}

/** Ends the search where it is, by allowing it no more steps than it has taken. */
export function stopSearch(): void {
  useSearchBudget.setState(({ limits }) => ({ limits: { ...limits, maxSteps: 0 }, stopped: true }));
}

/** Records, changes or, with undefined, withdraws the reply to a question. */
export function setReply(atom: string, reply: Reply | undefined): void {
  setReplies(withEntry(useProblem.getState().settings.replies, atom, reply));
}
