-- | The processor time that the program has used.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

foreign import ccall unsafe "matcha_cpu_nanoseconds" cpuNanoseconds :: IO Int

-- | In picoseconds.
getCPUTime :: IO Integer
getCPUTime = fmap (\nanoseconds -> toInteger nanoseconds * cpuTimePrecision) cpuNanoseconds

cpuTimePrecision :: Integer
cpuTimePrecision = 1000
