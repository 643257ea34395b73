-- CreateTable
CREATE TABLE "DateChange" (
    "id" TEXT NOT NULL,
    "clinicId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "change" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "takenBackAt" TIMESTAMPTZ(3),

    CONSTRAINT "DateChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ComingDay" (
    "clinicId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "boardList" INTEGER,
    "bookings" JSONB,
    "receivedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ComingDay_pkey" PRIMARY KEY ("clinicId","date")
);

-- CreateIndex
CREATE INDEX "DateChange_clinicId_date_idx" ON "DateChange"("clinicId", "date");

-- AddForeignKey
ALTER TABLE "DateChange" ADD CONSTRAINT "DateChange_clinicId_fkey" FOREIGN KEY ("clinicId") REFERENCES "Clinic"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ComingDay" ADD CONSTRAINT "ComingDay_clinicId_fkey" FOREIGN KEY ("clinicId") REFERENCES "Clinic"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
