import { createContext, use, useEffect } from 'react';
import { graphql } from '@/generated';
import type { Role, ViewerQuery } from '@/generated/graphql.ts';

export const VIEWER = graphql(`
  query Viewer {
    viewer {
      user { id name email }
      isAdministrator
      needsSecondFactor
      language
      departments { id name myRoles }
    }
  }
`);

export type SignedIn = NonNullable<ViewerQuery['viewer']>;
export type Department = SignedIn['departments'][number];

export interface Viewer extends SignedIn {
  /** The one that lists and the home page show. An administrator may have none. */
  department: Department | undefined;
  switchDepartment: (id: string) => void;
  /** Whether they have a role in a department, by default the current one. The server has the last word. */
  can: (role: Role, departmentId?: string) => boolean;
}

export const ViewerContext = createContext<Viewer | undefined>(undefined);

export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('useViewer needs a page that is behind sign-in');
  return viewer;
}

/** Makes the navigation follow the department of the record on the page. */
export function useFollowDepartment(id: string | undefined): void {
  const { switchDepartment } = useViewer();
  useEffect(() => {
    if (id) switchDepartment(id);
  }, [id, switchDepartment]);
}
