/** Unit tests run on sources, so the solver's kernel is compiled first if it has changed. */
export default async function setUp() {
  await import('../../packages/solver/scripts/build-kernel.ts');
}
