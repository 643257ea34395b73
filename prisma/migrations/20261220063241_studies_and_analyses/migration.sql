-- CreateEnum
CREATE TYPE "StudyKind" AS ENUM ('TRADE_OFF', 'WHAT_IF', 'COMPLETION');

-- CreateEnum
CREATE TYPE "AnalysisKind" AS ENUM ('STRESS_TEST', 'DRIFT_CHECK');

-- AlterTable
ALTER TABLE "Study" ADD COLUMN     "blueprintEvaluation" JSONB,
ADD COLUMN     "blueprintId" TEXT,
ADD COLUMN     "digest" TEXT NOT NULL,
ADD COLUMN     "kind" "StudyKind" NOT NULL,
ADD COLUMN     "snapshot" JSONB NOT NULL;

-- CreateTable
CREATE TABLE "Analysis" (
    "id" TEXT NOT NULL,
    "blueprintId" TEXT NOT NULL,
    "kind" "AnalysisKind" NOT NULL,
    "input" JSONB NOT NULL,
    "digest" TEXT NOT NULL,
    "status" "SolveStatus" NOT NULL DEFAULT 'QUEUED',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "result" JSONB,
    "failure" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Analysis_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Analysis_blueprintId_kind_id_idx" ON "Analysis"("blueprintId", "kind", "id");

-- CreateIndex
CREATE INDEX "Analysis_status_idx" ON "Analysis"("status");

-- AddForeignKey
ALTER TABLE "Study" ADD CONSTRAINT "Study_blueprintId_fkey" FOREIGN KEY ("blueprintId") REFERENCES "Blueprint"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Analysis" ADD CONSTRAINT "Analysis_blueprintId_fkey" FOREIGN KEY ("blueprintId") REFERENCES "Blueprint"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
