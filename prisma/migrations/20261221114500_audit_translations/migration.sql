-- AlterTable
ALTER TABLE "AuditEvent" ADD COLUMN     "translations" TEXT NOT NULL DEFAULT '';
