-- CreateEnum
CREATE TYPE "Language" AS ENUM ('EN', 'NL');

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "language" "Language";
