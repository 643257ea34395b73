import { Refusal } from '../errors/errors.ts';
import { say } from './messages.ts';

/** The code and status in the answer, for each reason to turn someone away. */
const ANSWERS = {
  wrongPassword: { code: 'INVALID_EMAIL_OR_PASSWORD', status: 401 },
  codeRequired: { code: 'CODE_REQUIRED', status: 401 },
  wrongCode: { code: 'INVALID_CODE', status: 401 },
  deactivated: { code: 'ACCOUNT_DEACTIVATED', status: 403 },
  providerOnly: { code: 'PROVIDER_ONLY', status: 403 },
  staleGroups: { code: 'PROVIDER_NEEDED', status: 403 },
  throttled: { code: 'TOO_MANY_ATTEMPTS', status: 429 },
} as const;

export class SignInRefusal extends Refusal {
  override name = 'SignInRefusal';
  readonly why: keyof typeof ANSWERS;
  readonly retryAfterSeconds: number | undefined;

  constructor(why: keyof typeof ANSWERS, retryAfterSeconds?: number) {
    super(say(why, retryAfterSeconds ? { minutes: Math.ceil(retryAfterSeconds / 60) } : {}));
    this.why = why;
    this.retryAfterSeconds = retryAfterSeconds;
  }

  get answer() {
    return ANSWERS[this.why];
  }
}
