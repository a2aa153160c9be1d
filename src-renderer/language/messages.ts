// Each folder keeps its own messages, in both languages.
import * as cutting from '../cutting/messages.ts';
import * as history from '../history/messages.ts';
import * as importing from '../importing/messages.ts';
import * as order from '../order/messages.ts';
import * as plan from '../plan/messages.ts';
import * as planning from '../planning/messages.ts';
import * as print from '../print/messages.ts';
import * as settings from '../settings/messages.ts';
import * as shell from '../shell/messages.ts';

export const en = {
  ...cutting.en,
  ...history.en,
  ...importing.en,
  ...order.en,
  ...plan.en,
  ...planning.en,
  ...print.en,
  ...settings.en,
  ...shell.en,
};

export const ptBR: typeof en = {
  ...cutting.ptBR,
  ...history.ptBR,
  ...importing.ptBR,
  ...order.ptBR,
  ...plan.ptBR,
  ...planning.ptBR,
  ...print.ptBR,
  ...settings.ptBR,
  ...shell.ptBR,
};
