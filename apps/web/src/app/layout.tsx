import '@fontsource-variable/inter/index.css';
import '@/ui/tokens.css';
import '@/ui/base.css';
import type { ReactNode } from 'react';
import { SessionGuard } from '@/features/access/session/session-guard.tsx';
import { App } from '@/shell/app.tsx';

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <title>Clinic Blueprint</title>
        <App guard={<SessionGuard />}>{children}</App>
      </body>
    </html>
  );
}
