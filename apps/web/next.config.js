import { PHASE_DEVELOPMENT_SERVER } from 'next/constants.js';

process.env.NEXT_TELEMETRY_DISABLED = '1';

/** @type {import('next').NextConfig} */
const shared = {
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

const API_PATHS = ['/graphql', '/api/:path*', '/files/:path*', '/calendars/:path*', '/readyz'];

/** In development Next stands in front of the API. In production the API serves the exported files. */
export default (phase) =>
  phase === PHASE_DEVELOPMENT_SERVER
    ? {
        ...shared,
        // Compression would hold event streams back.
        compress: false,
        allowedDevOrigins: ['127.0.0.1'],
        rewrites: () => API_PATHS.map((source) => ({ source, destination: process.env.API_URL + source })),
      }
    : { ...shared, output: 'export' };
