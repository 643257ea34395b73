ALTER TABLE "AuditEvent" ADD COLUMN "code" TEXT, ADD COLUMN "params" JSONB, ADD COLUMN "detailMessages" JSONB;
