import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { browserMemory, followLanguageSetting, goToSignIn, languageHeader, tabMemory, useData } from '@/lib';
import { Loaded, Loading, toastFailure } from '@/ui';
import { t } from './nl.ts';
import { type SignedIn, VIEWER, type Viewer, ViewerContext } from './viewer.ts';

const DEPARTMENT_KEY = 'department';
const OWNER_KEY = 'owner';
const LANGUAGES = { EN: 'en', NL: 'nl' } as const;

export async function signOut(): Promise<void> {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...languageHeader },
    body: '{}',
  };
  const response = await fetch('/api/auth/sign-out', request).catch(() => undefined);
  if (response?.ok) {
    tabMemory.clear();
    location.assign((await response.json()).next ?? '/sign-in');
    return;
  }
  toastFailure({
    message: t('You are still signed in: the server did not answer. Try again in a moment.'),
  });
}

/** What one person typed and did not save, such as patient references, must not reach the next. */
function claimTab(userId: string): void {
  if (tabMemory.read(OWNER_KEY) === userId) return;
  tabMemory.clear();
  tabMemory.write(OWNER_KEY, userId);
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

/** Shows its children to someone who is signed in. When the session ends they stay, with what was typed. */
export function Session({ children }: { children: ReactNode }) {
  const query = useData(VIEWER, {});
  const viewer = query.data?.viewer;
  const [last, setLast] = useState(viewer);
  if (viewer && viewer !== last) setLast(viewer);
  if (last) claimTab(last.user.id);
  useEffect(() => {
    if (viewer === null) goToSignIn();
  }, [viewer]);
  return (
    <Loaded query={query}>
      {() => (last ? <ViewerProvider signedIn={last}>{children}</ViewerProvider> : <Loading />)}
    </Loaded>
  );
}
