import { GraphQLError, valueFromASTUntyped } from 'graphql';
import { DateTimeISOResolver } from 'graphql-scalars';
import { z } from 'zod';
import { builder } from './builder.ts';

const JSON_SCALARS = {
  ClinicFile: 'A clinic, in the format of the clinic file.',
  Grid: 'Per discipline name, the regular patients that may be booked in each clinician slot.',
  Agenda:
    'Per clinician’s name, their places: `{ start: "13:00", kind: "regular" | "held" }`. Other time is a buffer.',
  MessageParams: 'The values in a message, by name. A value may itself be a message.',
} as const;

for (const name of Object.keys(JSON_SCALARS) as (keyof typeof JSON_SCALARS)[]) {
  builder.scalarType(name, {
    description: JSON_SCALARS[name],
    serialize: (value) => value,
    parseValue: (value) => value,
    parseLiteral: (ast, variables) => valueFromASTUntyped(ast, variables),
  });
}

const isoDate = z.iso.date().refine((date) => date >= '1900' && date < '3000');

builder.scalarType('Date', {
  description: "A calendar date such as `2027-03-02`, in the clinic's time zone.",
  serialize: (date) => date,
  parseValue(value) {
    const date = isoDate.safeParse(value);
    if (!date.success) throw new GraphQLError('A date must look like 2027-03-02.');
    return date.data;
  },
});

builder.addScalarType('DateTime', DateTimeISOResolver, { description: 'An instant, in ISO 8601 and UTC.' });
