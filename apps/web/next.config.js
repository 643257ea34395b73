process.env.NEXT_TELEMETRY_DISABLED = '1';

/** @type {import('next').NextConfig} */
export default {
  output: 'export',
  // Types are checked by `npm run typecheck`.
  typescript: { ignoreBuildErrors: true },
  agentRules: false,
  devIndicators: false,
  experimental: {
    // The upgrade check would contact the npm registry.
    agentUpgrade: false,
    cpus: 1,
    optimizePackageImports: ['react-aria-components'],
    turbopackSourceMaps: false,
  },
};
