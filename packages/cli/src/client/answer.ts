import { checkOptions, isObject, RieszError, type Warning } from '@riesz/core';
import { settingRules } from '@riesz/inference';
import { writeWhole } from '@riesz/report/node';
import { loadResult } from '@riesz/study';
import { reportOf } from '../output/report';
import type { Terminal } from '../terminal';
import { Channel } from './channel';
import { fit, type FitRequest, rulesFor } from './fit';
import { respell } from './keys';
import { answerForModel, isModelRequest, type ModelRequest } from './model';

/** What a client may ask about a saved result. */
type Question = { saved: string } & (
  | { action: 'plots' }
  | { action: 'intervals'; level: number }
  | { action: 'report' | 'save'; path: string }
);

type Answer = Record<string, unknown> & { warnings?: Warning[] };

async function answerAbout(question: Question): Promise<Answer> {
  const result = loadResult(question.saved);
  if (question.action === 'intervals') {
    const { level } = question;
    checkOptions('An interval', { level }, { level: settingRules.level });
    // The band over one estimate is that estimate's interval.
    Object.assign(result, { level });
    return { intervals: result.estimates.flatMap(({ name }) => result.band([name]).intervals) };
  }
  const { plotsOf } = await import('@riesz/report');
  if (question.action === 'plots') return { plots: plotsOf(result) };
  const text = question.action === 'save' ? `${question.saved}\n` : await reportOf(result);
  await writeWhole(question.path, text);
  return {};
}

/** Answers the request.json in a folder with an answer.json. packages/clients/README.md has the steps. */
export async function answer(folder: string, terminal: Terminal): Promise<void> {
  const channel = new Channel(folder, terminal);
  const request = await channel.read<Question | FitRequest | ModelRequest>('request.json');
  const study = request.action === 'fit' && request.study;
  const known = rulesFor(isObject(study) && study.model);
  const worded = ({ code, message }: Warning): Warning => ({
    code,
    message: respell(message, known, JSON.stringify(request)),
  });
  let reply: Answer;
  try {
    if (request.action === 'fit') reply = { ...(await fit(request, channel)) };
    else if (isModelRequest(request)) reply = await answerForModel(request, channel);
    else reply = await answerAbout(request);
    reply.warnings = reply.warnings?.map(worded);
  } catch (error) {
    if (!(error instanceof RieszError)) throw error;
    reply = { error: worded(error) };
  }
  await channel.write('answer.json', JSON.stringify(reply));
  channel.announce({ answered: true });
}
