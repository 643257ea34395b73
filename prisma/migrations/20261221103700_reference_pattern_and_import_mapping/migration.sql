-- AlterTable
ALTER TABLE "HistoryImport" ADD COLUMN     "reading" JSONB;

-- CreateTable
CREATE TABLE "ReferencePattern" (
    "id" BOOLEAN NOT NULL DEFAULT true,
    "pattern" TEXT NOT NULL,

    CONSTRAINT "ReferencePattern_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "ReferencePattern_one_row" CHECK ("id")
);
