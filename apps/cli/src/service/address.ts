import { once } from 'node:events';
import { createServer } from 'node:net';
import { UsageError } from '../failure.ts';

/** Says why the address cannot be listened on, before the slow parts of a start. */
export async function checkAddress(host: string, port: number): Promise<void> {
  const probe = createServer((socket) => socket.destroy()).listen(port, host);
  try {
    await once(probe, 'listening');
  } catch (error) {
    throw explain(error as NodeJS.ErrnoException, host, port);
  }
  await once(probe.close(), 'close');
}

function explain(error: NodeJS.ErrnoException, host: string, port: number): Error {
  const another = `choose another port with --port or PORT, such as PORT=${port < 1024 || port > 65000 ? 3000 : port + 1}`;
  switch (error.code) {
    case 'EADDRINUSE':
      return new Error(`Port ${port} on ${host} is already in use. Stop what is using it, or ${another}.`);
    case 'EACCES':
      return new Error(`This user may not listen on port ${port}: ${another}.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new UsageError(`--host: "${host}" is not an address of this machine.`);
    default:
      return error;
  }
}
