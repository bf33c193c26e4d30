import { keepFresh } from '../../admin/client/lib/keep-fresh';

keepFresh('#on-duty');
