-- CreateEnum
CREATE TYPE "PatientStatus" AS ENUM ('EXPECTED', 'WITH_NP', 'WAITING', 'WITH_CLINICIAN', 'DONE', 'ABSENT');

-- AlterTable
ALTER TABLE "ClinicDay" ADD COLUMN     "changes" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "erasedAt" TIMESTAMPTZ(3),
ADD COLUMN     "plan" JSONB,
ADD COLUMN     "published" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "sequence" INTEGER NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "DayPatient" (
    "id" TEXT NOT NULL,
    "dayId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "reference" TEXT,
    "discipline" TEXT NOT NULL,
    "tumourType" TEXT,
    "urgent" BOOLEAN NOT NULL DEFAULT false,
    "postpone" BOOLEAN,
    "notBefore" TEXT,
    "finishBy" TEXT,
    "pinnedSlot" INTEGER,
    "status" "PatientStatus" NOT NULL DEFAULT 'EXPECTED',
    "marks" JSONB NOT NULL DEFAULT '[]',
    "postponed" BOOLEAN NOT NULL DEFAULT false,
    "dismissed" BOOLEAN NOT NULL DEFAULT false,
    "removed" BOOLEAN NOT NULL DEFAULT false,
    "carriedFromId" TEXT,

    CONSTRAINT "DayPatient_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DayRevision" (
    "dayId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "plan" JSONB NOT NULL,
    "publishedBy" TEXT NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DayRevision_pkey" PRIMARY KEY ("dayId","number")
);

-- CreateIndex
CREATE UNIQUE INDEX "DayPatient_carriedFromId_key" ON "DayPatient"("carriedFromId");

-- CreateIndex
CREATE INDEX "DayPatient_postponed_dayId_idx" ON "DayPatient"("postponed", "dayId");

-- CreateIndex
CREATE UNIQUE INDEX "DayPatient_dayId_number_key" ON "DayPatient"("dayId", "number");

-- AddForeignKey
ALTER TABLE "DayPatient" ADD CONSTRAINT "DayPatient_dayId_fkey" FOREIGN KEY ("dayId") REFERENCES "ClinicDay"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DayPatient" ADD CONSTRAINT "DayPatient_carriedFromId_fkey" FOREIGN KEY ("carriedFromId") REFERENCES "DayPatient"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DayRevision" ADD CONSTRAINT "DayRevision_dayId_fkey" FOREIGN KEY ("dayId") REFERENCES "ClinicDay"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- A published revision never changes.
CREATE FUNCTION keep_day_revision() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'A published day plan cannot be changed or deleted';
END;
$$;

CREATE TRIGGER keep_day_revision BEFORE UPDATE OR DELETE ON "DayRevision"
  FOR EACH ROW EXECUTE FUNCTION keep_day_revision();
