import { InputError, type InputIssue } from '@clinic-blueprint/solver/clinic';
import { ConflictError, ForbiddenError, NotFoundError, StaleError } from '../errors/errors.ts';
import { explain, explainIssue } from '../errors/explain.ts';
import { builder } from './builder.ts';

const interfaces = [
  builder.interfaceRef<Error>('Error').implement({
    description: 'Why a mutation changed nothing. The message is written for people.',
    fields: (t) => ({
      message: t.string({
        description: 'In the language of the `Clinic-Language` header: `en`, the default, or `nl`.',
        resolve: (error, _, { language }) => explain(error, language).message,
      }),
      code: t.string({
        description: 'For programs, such as `blueprints.notDraft`. It stays when the wording changes.',
        resolve: (error) => explain(error, 'en').code,
      }),
      params: t.field({ type: 'MessageParams', resolve: (error) => explain(error, 'en').params }),
    }),
  }),
];

const InputIssueType = builder.objectRef<InputIssue>('InputIssue').implement({
  fields: (t) => ({
    path: t.stringList({
      description: 'Keys and indexes that lead to the value at fault.',
      resolve: ({ path }) => path.map(String),
    }),
    message: t.string({ resolve: (issue, _, { language }) => explainIssue(issue, language).message }),
    code: t.string({ resolve: (issue) => explainIssue(issue, 'en').code }),
    params: t.field({ type: 'MessageParams', resolve: (issue) => explainIssue(issue, 'en').params }),
  }),
});

builder.objectType(InputError, {
  name: 'InputError',
  interfaces,
  fields: (t) => ({ issues: t.expose('issues', { type: [InputIssueType] }) }),
});

builder.objectType(StaleError, {
  name: 'StaleError',
  description: 'The record was saved elsewhere meanwhile. Send `currentRevision` to overwrite that.',
  interfaces,
  fields: (t) => ({ currentRevision: t.exposeInt('currentRevision') }),
});

builder.objectType(NotFoundError, {
  name: 'NotFoundError',
  description: "The record does not exist, or is another department's.",
  interfaces,
});

builder.objectType(ForbiddenError, {
  name: 'ForbiddenError',
  description: "The caller's roles do not allow this.",
  interfaces,
});

builder.objectType(ConflictError, {
  name: 'ConflictError',
  description: "The record's present state does not allow this.",
  interfaces,
});
