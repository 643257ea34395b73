import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { browserMemory, followLanguageSetting, goToSignIn, languageHeader, useData } from '@/lib';
import { Loaded, Loading, toastFailure } from '@/ui';
import { t } from './nl.ts';
import { type SignedIn, VIEWER, type Viewer, ViewerContext } from './viewer.ts';

const DEPARTMENT_KEY = 'department';
const LANGUAGES = { EN: 'en', NL: 'nl' } as const;

export async function signOut(): Promise<void> {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...languageHeader },
    body: '{}',
  };
  const response = await fetch('/api/auth/sign-out', request).catch(() => undefined);
  if (response?.ok) location.assign('/sign-in');
  else
    toastFailure({
      message: t('You are still signed in: the server did not answer. Try again in a moment.'),
    });
}

function ToSignIn() {
  useEffect(goToSignIn, []);
  return <Loading />;
}

function ViewerProvider({ signedIn, children }: { signedIn: SignedIn; children: ReactNode }) {
  const [chosen, setChosen] = useState(() => browserMemory.read(DEPARTMENT_KEY));
  const switchDepartment = useCallback((id: string) => {
    browserMemory.write(DEPARTMENT_KEY, id);
    setChosen(id);
  }, []);
  const { departments, language } = signedIn;
  useEffect(() => followLanguageSetting(language ? LANGUAGES[language] : undefined), [language]);
  const department = departments.find(({ id }) => id === chosen) ?? departments[0];
  const can: Viewer['can'] = (role, departmentId = department?.id) =>
    departments.some(({ id, myRoles }) => id === departmentId && myRoles.includes(role));
  return <ViewerContext value={{ ...signedIn, department, switchDepartment, can }}>{children}</ViewerContext>;
}

/** Shows its children to someone who is signed in, and sends anyone else to sign in. */
export function Session({ children }: { children: ReactNode }) {
  return (
    <Loaded query={useData(VIEWER, {})}>
      {({ viewer }) =>
        viewer ? <ViewerProvider signedIn={viewer}>{children}</ViewerProvider> : <ToSignIn />
      }
    </Loaded>
  );
}
