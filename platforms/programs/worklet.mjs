import '../../packaging/apps/worklet.mjs';
