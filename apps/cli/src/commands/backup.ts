import type { Command } from 'commander';
import type { BackupFlags } from '../service/backups.ts';
import { dataDirOption } from '../service/flags.ts';

const backups = () => import('../service/backups.ts');

export function register(program: Command): void {
  program
    .command('backup')
    .description('write the database to a file, also while it is being served')
    .argument('<file>', 'the backup to write, such as monday.backup')
    .addOption(dataDirOption())
    .action(async (file: string, flags: BackupFlags) => (await backups()).writeBackup(file, flags));

  program
    .command('restore')
    .description('load a backup into a new data folder or an empty database')
    .argument('<file>', 'a backup of this release or an earlier one')
    .option('--key <file>', 'the private key of an encrypted backup')
    .addOption(dataDirOption())
    .action(async (file: string, flags: BackupFlags) => (await backups()).restoreBackup(file, flags));

  program
    .command('backup-key')
    .description('make a key pair for encrypted backups')
    .argument('<file>', 'the private key to write, such as backups.key')
    .action(async (file: string) => (await backups()).writeBackupKey(file));
}
