export interface User {
  name: string;
}

export interface Api {
  fetch(path: string): Promise<User>;
  remove(id: number): Promise<void>;
}

/** Loads a user, and tries a second time if the first fails. */
export async function loadUser(api: Api, id: number): Promise<User> {
  try {
    return await api.fetch(`/users/${id}`);
  } catch {
    return api.fetch(`/users/${id}`);
  }
}
