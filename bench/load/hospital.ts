import { readFileSync } from 'node:fs';
import { connect } from '@clinic-blueprint/db';
import { averageBlueprint, evaluate, parseClinic, WEEKDAYS } from '@clinic-blueprint/solver';

export const SIZE = { departments: 50, clinics: 500, versions: 10_000, days: 25_000 };

export const exampleFile = (name: string): object =>
  JSON.parse(readFileSync(new URL(`../../examples/clinics/${name}.json`, import.meta.url), 'utf8'));

/**
 * Fills a migrated database with an illustrative large hospital. Ids are numbered: clinic `c7` is in
 * department `d7`, as are `c57` and `c107`. User `u7` has every role there, and the session token `token7`.
 * No two clinics have the same file, and a clinic's file changes after every fourth version, so that the
 * server cannot answer for all of them from what it remembers of one.
 */
export async function fillHospital(databaseUrl: string): Promise<void> {
  const calendar = { weekdays: WEEKDAYS, timeZone: 'UTC' };
  const clinic = parseClinic({ ...exampleFile('hpb-current'), calendar });
  const blueprint = averageBlueprint(clinic);
  const counts = Object.fromEntries(clinic.disciplines.map(({ name }, s) => [name, s < 2 ? 5 : 3]));
  const numbers = (count: number, name: string) => `generate_series(0, ${count - 1}) ${name}`;
  const departments = numbers(SIZE.departments, 'd');
  const clinics = numbers(SIZE.clinics, 'c');
  const versions = SIZE.versions / SIZE.clinics;

  const db = await connect(databaseUrl);
  await db.query(`
    INSERT INTO "Department" (id, name) SELECT 'd' || d, 'Department ' || d FROM ${departments};
    INSERT INTO "User" (id, name, email)
      SELECT 'u' || d, 'Member ' || d, 'member-' || d || '@hospital.example' FROM ${departments}
      UNION ALL SELECT 'author', 'Planner', 'planner@hospital.example';
    INSERT INTO "Membership" ("userId", "departmentId", role)
      SELECT 'u' || d, 'd' || d, role FROM ${departments}, unnest(enum_range(NULL::"Role")) role;
    INSERT INTO "Session" (id, token, "userId", "expiresAt")
      SELECT 's' || d, 'token' || d, 'u' || d, now() + interval '1 day' FROM ${departments}`);
  await db.query(
    `INSERT INTO "Clinic" (id, "departmentId", name, definition)
      SELECT 'c' || c, 'd' || c % ${SIZE.departments}, 'Clinic ' || c, $1::jsonb || jsonb_build_object('name', 'Clinic ' || c)
      FROM ${clinics}`,
    [clinic],
  );
  // Every fourth version is approved, a hundred days apart; the last one awaits approval.
  await db.query(
    `INSERT INTO "Blueprint" (id, "clinicId", version, status, method, places, snapshot, evaluation, "authorId",
        "submittedById", "submittedAt", "decidedById", "decidedAt", "effectiveFrom")
      SELECT 'b' || c || '-' || v, 'c' || c, v + 1, status::"BlueprintStatus", 'AVERAGE', $1,
        $2::jsonb || jsonb_build_object('name', 'Clinic ' || c || repeat('*', (${versions - 1} - v) / 4)), $3, 'author',
        CASE WHEN status <> 'DRAFT' THEN 'author' END, CASE WHEN status <> 'DRAFT' THEN day END,
        CASE WHEN status = 'APPROVED' THEN 'u' || c % ${SIZE.departments} END,
        CASE WHEN status = 'APPROVED' THEN day END, CASE WHEN status = 'APPROVED' THEN day + 1 END
      FROM ${clinics}, ${numbers(versions, 'v')}, LATERAL (
        SELECT current_date - 25 * (${versions} - v) AS day,
          CASE WHEN v % 4 = 0 THEN 'APPROVED' WHEN v = ${versions - 1} THEN 'SUBMITTED' ELSE 'DRAFT' END AS status
      ) standing`,
    [blueprint.regular, clinic, evaluate(clinic, blueprint)],
  );
  await db.query(
    `INSERT INTO "ClinicDay" (id, "clinicId", date, "blueprintId", counts, published, "erasedAt")
      SELECT 'day' || c || '-' || week, 'c' || c, current_date - 7 * (week + 1), 'b' || c || '-0', $1, 1, now()
      FROM ${clinics}, ${numbers(SIZE.days / SIZE.clinics, 'week')}`,
    [counts],
  );
  await db.query(`
    INSERT INTO "AuditEvent" (id, "departmentId", "clinicId", "actorId", "actorName", action, summary, details)
      SELECT 'a' || b.id || '-' || n, c."departmentId", c.id, 'author', 'Planner', 'blueprint.edited',
        'Edited version ' || version, '{}'
      FROM "Blueprint" b JOIN "Clinic" c ON c.id = b."clinicId", ${numbers(3, 'n')};
    ANALYZE`);
  await db.end();
}
