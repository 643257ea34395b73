// Prisma's WebAssembly schema engine, which needs no download. This file leans on internals of the engine
// and of the pg adapter, so their versions are pinned.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as glue from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';

type SchemaFile = { path: string; content: string };

const { CHAR, TEXT } = pg.types.builtins;

const glueFile = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm/schema_engine_bg');
const { instance } = await WebAssembly.instantiate(readFileSync(glueFile.replace(/js$/, 'wasm')), {
  './schema_engine_bg.js': glue as unknown as WebAssembly.ModuleImports,
});
(glue as unknown as { __wbg_set_wasm(exports: unknown): void }).__wbg_set_wasm(instance.exports);
(instance.exports.__wbindgen_start as () => void)();

/** The pg adapter, taught the catalogue's `"char"` columns, which it would refuse. */
async function catalogueAdapter(pool: pg.Pool) {
  const adapter = await new PrismaPg(pool).connect();
  const query = pool.query.bind(pool);
  const queryRaw = adapter.queryRaw.bind(adapter);
  const characterColumns = new WeakMap<object, number[]>();
  Object.assign(pool, {
    async query(config: pg.QueryConfig) {
      const result = await query(config);
      const columns = result.fields.filter((field) => field.dataTypeID === CHAR);
      for (const field of columns) field.dataTypeID = TEXT;
      characterColumns.set(
        result.rows,
        columns.map((field) => result.fields.indexOf(field)),
      );
      return result;
    },
  });
  adapter.queryRaw = async (statement) => {
    const result = await queryRaw(statement);
    for (const column of characterColumns.get(result.rows) ?? []) {
      result.columnTypes[column] = ColumnTypeEnum.Character;
    }
    return result;
  };
  return adapter;
}

/** The SQL that would make the database match the Prisma schema: empty when it already does. */
export async function schemaDiff(url: string, files: SchemaFile[]): Promise<string> {
  const pool = new pg.Pool({ connectionString: url });
  const adapter = await catalogueAdapter(pool);
  try {
    const engine = await glue.SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(
        Object.assign(new PrismaPg(pool), { connect: async () => adapter }),
      ),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : `${stdout?.trim()}\n`;
  } finally {
    await pool.end();
  }
}
