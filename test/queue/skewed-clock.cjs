// Preloaded into a worker and its threads, to put their clock an hour ahead.
const now = Date.now;
Date.now = () => now() + 3_600_000;
