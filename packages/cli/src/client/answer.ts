import { isObject, RieszError, type Warning } from '@riesz/core';
import type { Terminal } from '../terminal';
import { Channel } from './channel';
import { fit, type FitRequest } from './fit';
import { respell, rulesFor } from './keys';
import { answerForModel, type ModelRequest } from './model';
import { answerAbout, type Question, type TableRequest, tabulate } from './questions';
import { open, type OpenRequest } from './result';

type Request = FitRequest | OpenRequest | ModelRequest | TableRequest | Question;

function serve(request: Request, channel: Channel): Promise<object> {
  switch (request.action) {
    case 'fit':
      return fit(request, channel);
    case 'load':
    case 'select':
      return open(request);
    case 'predict':
    case 'saveModel':
    case 'loadModel':
      return answerForModel(request, channel);
    case 'table':
      return tabulate(request);
    default:
      return answerAbout(request);
  }
}

/** Answers the request.json in a folder with an answer.json. packages/clients/README.md has the steps. */
export async function answer(folder: string, terminal: Terminal): Promise<void> {
  const channel = new Channel(folder, terminal);
  const request = await channel.read<Request>('request.json');
  const study = request.action === 'fit' && request.study;
  const known = rulesFor(isObject(study) && study.model);
  const worded = ({ code, message }: Warning): Warning => ({
    code,
    message: respell(message, known, JSON.stringify(request)),
  });
  let reply: { warnings?: Warning[]; error?: Warning };
  try {
    reply = await serve(request, channel);
    reply.warnings = reply.warnings?.map(worded);
  } catch (error) {
    if (!(error instanceof RieszError)) throw error;
    reply = { error: worded(error) };
  }
  await channel.write('answer.json', JSON.stringify(reply));
  channel.announce({ answered: true });
}
