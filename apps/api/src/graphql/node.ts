import { brandWithType } from '@pothos/core';
import type { Caller } from '../caller/caller.ts';
import { builder } from './builder.ts';
import { decodeId } from './ids.ts';

type Finder = (caller: Caller, id: string) => Promise<object | null>;

const finders = new Map<string, Finder>();

/** Lets `node` reach a type. `find` gives null for a record that the caller may not see. */
export function exposeNode(typeName: string, find: Finder): void {
  finders.set(typeName, find);
}

builder.queryField('node', (t) =>
  t.field({
    description: "Any record by its id. Null when it does not exist or is another department's.",
    type: builder.nodeInterfaceRef(),
    nullable: true,
    args: { id: t.arg.id({ required: true }) },
    async resolve(_, args, context) {
      const { typename, id } = decodeId(args.id);
      const record = await finders.get(typename)?.(context, id);
      if (record) brandWithType(record, typename as never);
      return record;
    },
  }),
);
