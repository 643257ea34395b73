import '@fontsource-variable/inter/index.css';
import '@/ui/tokens.css';
import '@/ui/base.css';
import type { ReactNode } from 'react';
import { App } from '@/shell/app.tsx';

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <title>Clinic Blueprint</title>
        <App>{children}</App>
      </body>
    </html>
  );
}
