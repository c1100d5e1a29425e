import { checkOptions, type Rule, rules } from '@riesz/core';
import type { Fault } from '@riesz/workers';

/** One task, as the data of a BullMQ job. */
export interface Ticket {
  /** The id of its job, under which Redis holds the shared data and the task. */
  job: string;
  index: number;
  /** Another release could give other numbers. */
  version: string;
  handler: string;
}

/** What a worker sends back for a ticket. */
export interface Answer {
  index: number;
  output?: unknown;
  fault?: Fault;
}

const { required, text } = rules;

const ticketRules: Record<keyof Ticket, Rule> = {
  job: required(rules.rule('an id', (id) => typeof id === 'string' && /^[\da-f-]{36}$/.test(id))),
  index: required(rules.whole(0)),
  version: required(text),
  handler: required(text),
};

export const checkTicket = (ticket: Ticket): void =>
  checkOptions('A queued task', ticket, ticketRules);

export function checkAnswer(answer: Answer, tasks: number): void {
  checkOptions("A worker's answer", answer, {
    index: required(rules.whole(0, tasks - 1)),
    output: rules.anything,
    fault: rules.shaped({ message: rules.anything, code: text, stack: rules.anything }),
  });
}
