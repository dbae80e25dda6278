#!/usr/bin/env node
import { VERSION } from '../services/package.ts';

// Scripts often ask only for the version, which must not wait for the whole program to load.
const [first, ...others] = process.argv.slice(2);
if (others.length === 0 && (first === '--version' || first === '-V')) console.log(VERSION);
else void import('./start.ts');
