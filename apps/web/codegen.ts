import type { CodegenConfig } from '@graphql-codegen/cli';

export default {
  schema: '../api/schema.graphql',
  documents: ['src/**/*.{ts,tsx}'],
  generates: {
    'src/generated/': {
      preset: 'client',
      presetConfig: { fragmentMasking: false },
      config: {
        useTypeImports: true,
        strictScalars: true,
        scalars: {
          ID: 'string',
          ClinicFile: '@clinic-blueprint/solver/clinic#Clinic as ClinicFile',
          Grid: '@clinic-blueprint/solver/clinic#Grid',
          Agenda: '@clinic-blueprint/solver/clinic#BlueprintAgenda',
          MessageParams: '@clinic-blueprint/solver/messages#Params',
          Date: 'string',
          DateTime: 'string',
          JSON: 'unknown',
        },
      },
    },
  },
} satisfies CodegenConfig;
