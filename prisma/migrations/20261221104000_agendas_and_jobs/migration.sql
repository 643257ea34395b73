CREATE TYPE "PatientsSource" AS ENUM ('TYPED', 'IMPORT', 'RECORDED');

ALTER TABLE "Clinic"
  ADD COLUMN "patientsSource" "PatientsSource",
  ADD COLUMN "patientsSetAt" TIMESTAMPTZ(3);

ALTER TABLE "Blueprint" RENAME COLUMN "regular" TO "places";

-- A discarded draft is withdrawn without having been submitted.
ALTER TABLE "Blueprint"
  ADD COLUMN "name" TEXT NOT NULL DEFAULT '',
  ADD COLUMN "baseline" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "proposedFrom" DATE,
  DROP CONSTRAINT "Blueprint_submitter_known",
  ADD CONSTRAINT "Blueprint_submitter_known" CHECK (
    "status" IN ('DRAFT', 'WITHDRAWN') OR ("submittedById" IS NOT NULL AND "submittedAt" IS NOT NULL)
  );

-- 0.1.0 marked the schedule in use by this note.
UPDATE "Blueprint" SET "baseline" = true WHERE "id" IN (
  SELECT max("id") FROM "Blueprint"
  WHERE "status" = 'DRAFT' AND "note" = 'The schedule in use today' GROUP BY "clinicId"
);

ALTER TABLE "Solve"
  ADD COLUMN "labelMessage" JSONB,
  ADD COLUMN "digest" TEXT,
  ADD COLUMN "failureReason" JSONB;

ALTER TABLE "Analysis"
  ADD COLUMN "attempt" INTEGER NOT NULL DEFAULT 0,
  ADD COLUMN "failureReason" JSONB,
  ADD COLUMN "startedAt" TIMESTAMPTZ(3);
