import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  getOperationAST,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';

export const QUERY_LIMITS = { tokens: 2000, depth: 12, aliases: 20, pageSize: 100, cost: 25_000 } as const;

export const DEFAULT_PAGE_SIZE = 25;

/** What a list without pages is taken to hold. */
const ASSUMED_LIST_LENGTH = 4;

/** `extensions` for a field that runs the solver. Any other field costs 1. */
export const COMPUTED = { cost: 400 };

interface Size {
  depth: number;
  aliases: number;
  cost: number;
}

const NOTHING: Size = { depth: 0, aliases: 0, cost: 0 };

export interface Operation {
  schema: GraphQLSchema;
  /** Already validated, so its fragments exist and have no cycles. */
  document: DocumentNode;
  operationName?: string | null;
  variableValues?: Record<string, unknown> | null;
}

function refusal(message: string, nodes?: FieldNode): GraphQLError {
  return new GraphQLError(message, { nodes, extensions: { code: 'QUERY_TOO_LARGE', http: { status: 400 } } });
}

/** Throws, before anything runs, when an operation asks for more than the limits allow. */
export function assertWithinLimits(operation: Operation): void {
  const { depth, aliases, cost } = measure(operation);
  if (depth > QUERY_LIMITS.depth)
    throw refusal(`The query is ${depth} levels deep; the limit is ${QUERY_LIMITS.depth}.`);
  if (aliases > QUERY_LIMITS.aliases)
    throw refusal(`The query has ${aliases} aliases; the limit is ${QUERY_LIMITS.aliases}.`);
  if (cost > QUERY_LIMITS.cost) {
    throw refusal(
      `The query costs ${cost}; the limit is ${QUERY_LIMITS.cost}. Ask for smaller pages or fewer fields.`,
    );
  }
}

/** A field's cost is multiplied by the sizes of the pages and lists around it. */
function measure({ schema, document, operationName, variableValues }: Operation): Size {
  const operation = getOperationAST(document, operationName);
  if (!operation) return NOTHING;
  const defaults = (operation.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue && valueFromASTUntyped(defaultValue),
  ]);
  const variables = { ...Object.fromEntries(defaults), ...variableValues };
  const fragments = new Map(
    document.definitions.flatMap((each) =>
      each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each] as const] : [],
    ),
  );
  // Each fragment is measured once, or fragments that spread each other twice would take exponential time.
  const measured = new Map<FragmentDefinitionNode, Size>();

  function ofSelections(type: GraphQLNamedType | null | undefined, set: SelectionSetNode | undefined): Size {
    const sizes = (set?.selections ?? []).map((selection) => {
      if (selection.kind === Kind.FIELD) return ofField(type, selection);
      if (selection.kind === Kind.FRAGMENT_SPREAD) return ofFragment(fragments.get(selection.name.value));
      const { typeCondition, selectionSet } = selection;
      return ofSelections(typeCondition ? schema.getType(typeCondition.name.value) : type, selectionSet);
    });
    return sizes.reduce(
      (a, b) => ({
        depth: Math.max(a.depth, b.depth),
        aliases: a.aliases + b.aliases,
        cost: a.cost + b.cost,
      }),
      NOTHING,
    );
  }

  function ofFragment(fragment: FragmentDefinitionNode | undefined): Size {
    if (!fragment) return NOTHING;
    const size =
      measured.get(fragment) ??
      ofSelections(schema.getType(fragment.typeCondition.name.value), fragment.selectionSet);
    measured.set(fragment, size);
    return size;
  }

  function ofField(parent: GraphQLNamedType | null | undefined, node: FieldNode): Size {
    const field =
      isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[node.name.value] : undefined;
    const inner = ofSelections(field && getNamedType(field.type), node.selectionSet);
    const aliases = inner.aliases + (node.alias ? 1 : 0);
    // Introspection is deep by nature, and validation has its own rule against abuse of it.
    if (!field) return { depth: 0, aliases, cost: 1 + inner.cost };
    const isPage = field.args.some(({ name }) => name === 'first');
    const isList = isListType(getNullableType(field.type)) && field.name !== 'edges';
    const repeats = isPage ? pageSize(node) : isList ? ASSUMED_LIST_LENGTH : 1;
    return {
      depth: 1 + inner.depth,
      aliases,
      cost: Number(field.extensions.cost ?? 1) + repeats * inner.cost,
    };
  }

  function pageSize(node: FieldNode): number {
    const sizes = (node.arguments ?? [])
      .filter(({ name }) => name.value === 'first' || name.value === 'last')
      .map(({ value }) => valueFromASTUntyped(value, variables))
      .filter((size) => typeof size === 'number');
    if (sizes.some((size) => size < 0 || size > QUERY_LIMITS.pageSize)) {
      throw refusal(`A page of ${node.name.value} holds 0 to ${QUERY_LIMITS.pageSize} records.`, node);
    }
    return sizes.length > 0 ? Math.max(1, ...sizes) : DEFAULT_PAGE_SIZE;
  }

  return ofSelections(schema.getRootType(operation.operation), operation.selectionSet);
}
