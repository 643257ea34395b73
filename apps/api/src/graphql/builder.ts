import { getDatamodel, type PrismaTypes } from '@clinic-blueprint/db/pothos';
import type { BlueprintAgenda, Clinic, Grid } from '@clinic-blueprint/solver/clinic';
import type { Params } from '@clinic-blueprint/solver/messages';
import SchemaBuilder from '@pothos/core';
import ErrorsPlugin from '@pothos/plugin-errors';
import PrismaPlugin from '@pothos/plugin-prisma';
import RelayPlugin from '@pothos/plugin-relay';
import type { Context } from '../caller/context.ts';
import { TYPED_ERRORS } from '../errors/errors.ts';
import { decodeId, globalId } from './ids.ts';
import { DEFAULT_PAGE_SIZE, QUERY_LIMITS } from './limits.ts';

export const builder = new SchemaBuilder<{
  Context: Context;
  PrismaTypes: PrismaTypes;
  DefaultFieldNullability: false;
  DefaultEdgesNullability: false;
  DefaultNodeNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    /** Input stays unknown until the rules below the resolver have validated it. */
    ClinicFile: { Input: unknown; Output: Clinic };
    Grid: { Input: unknown; Output: Grid };
    Agenda: { Input: unknown; Output: BlueprintAgenda };
    MessageParams: { Input: unknown; Output: Params };
    /** `YYYY-MM-DD`, in the clinic's time zone. */
    Date: { Input: string; Output: string };
    DateTime: { Input: Date; Output: Date };
  };
}>({
  plugins: [ErrorsPlugin, RelayPlugin, PrismaPlugin],
  defaultFieldNullability: false,
  errors: {
    defaultTypes: TYPED_ERRORS,
    directResult: true,
    defaultUnionOptions: {
      name: ({ fieldName }) => `${fieldName.replace(/^./, (c) => c.toUpperCase())}Result`,
    },
  },
  relay: {
    encodeGlobalID: globalId,
    decodeGlobalID: decodeId,
    // `node` is defined in node.ts, where each type states who may see it.
    nodeQueryOptions: false,
    nodesQueryOptions: false,
    edgesFieldOptions: { nullable: false },
    nodeFieldOptions: { nullable: false },
  },
  prisma: {
    client: ({ db }) => db,
    dmmf: getDatamodel(),
    defaultConnectionSize: DEFAULT_PAGE_SIZE,
    maxConnectionSize: QUERY_LIMITS.pageSize,
  },
});

builder.queryType({});
builder.mutationType({});
builder.subscriptionType({});

/** Root fields need a signed-in caller, unless they have these `extensions`. */
export const PUBLIC = { public: true };
