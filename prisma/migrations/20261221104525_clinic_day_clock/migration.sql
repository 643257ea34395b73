-- AlterTable
ALTER TABLE "ClinicDay" ADD COLUMN     "closedAt" TIMESTAMPTZ(3),
ADD COLUMN     "settled" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "DayPatient" ADD COLUMN     "arrived" TEXT,
ADD COLUMN     "deferred" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "disciplines" TEXT[],
ADD COLUMN     "firstListedOn" DATE,
ADD COLUMN     "npTime" TEXT,
ADD COLUMN     "pinnedTime" TEXT,
ADD COLUMN     "postponedBecause" TEXT,
ADD COLUMN     "returning" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "version" INTEGER NOT NULL DEFAULT 0;

-- CreateIndex
CREATE INDEX "ClinicDay_settled_clinicId_idx" ON "ClinicDay"("settled", "clinicId");


-- A discipline's id is the name that it had, and a pin becomes a clock time.
UPDATE "DayPatient" p
SET "disciplines" = ARRAY[p."discipline"],
    "pinnedTime" = to_char(
      (b."snapshot" ->> 'start')::time + (p."pinnedSlot" - 1) * (b."snapshot" ->> 'slotMinutes')::int * interval '1 minute',
      'HH24:MI')
FROM "ClinicDay" d JOIN "Blueprint" b ON b."id" = d."blueprintId"
WHERE d."id" = p."dayId";

ALTER TABLE "DayPatient" DROP COLUMN "pinnedSlot";

-- A postponement stands if it was published, or if the patient has been carried over or dismissed.
UPDATE "DayPatient" p
SET "postponedBecause" = d."plan" -> 'postponedBecause' ->> (listed.position::int - 1)
FROM "ClinicDay" d, jsonb_array_elements_text(d."plan" -> 'postponed') WITH ORDINALITY AS listed(id, position)
WHERE d."id" = p."dayId" AND listed.id = p."id" AND (
  p."dismissed"
  OR EXISTS (SELECT FROM "DayPatient" later WHERE later."carriedFromId" = p."id")
  OR EXISTS (
    SELECT FROM "DayRevision" r
    WHERE r."dayId" = d."id" AND r."number" = d."published" AND r."plan" -> 'postponed' @> to_jsonb(p."id")));

WITH RECURSIVE chain AS (
  SELECT p."id", d."date" FROM "DayPatient" p JOIN "ClinicDay" d ON d."id" = p."dayId" WHERE p."carriedFromId" IS NULL
  UNION ALL
  SELECT p."id", chain."date" FROM "DayPatient" p JOIN chain ON p."carriedFromId" = chain."id"
)
UPDATE "DayPatient" p SET "firstListedOn" = chain."date" FROM chain WHERE chain."id" = p."id" AND p."carriedFromId" IS NOT NULL;

-- Past days keep the outcome that they had: their absent patients were not offered again.
UPDATE "ClinicDay" SET "settled" = true WHERE "date" < CURRENT_DATE;

UPDATE "DayPatient" p SET "dismissed" = true
FROM "ClinicDay" d WHERE d."id" = p."dayId" AND d."settled" AND p."status" = 'ABSENT';

-- Coming days that the calendar had already taken away.
UPDATE "ClinicDay" d SET "closedAt" = now()
FROM "Clinic" c
WHERE c."id" = d."clinicId" AND NOT d."settled" AND (
  c."archivedAt" IS NOT NULL
  OR c."definition" -> 'calendar' -> 'closedDates' @> to_jsonb(to_char(d."date", 'YYYY-MM-DD'))
  OR NOT coalesce(c."definition" -> 'calendar' -> 'weekdays', '["monday", "tuesday", "wednesday", "thursday", "friday"]')
    @> to_jsonb(to_char(d."date", 'FMday')));
