// Which of the rules the day uses. A day that does not use one does not pay for it: `bridge/features.ts` works these
// out, and they are written into the module's code as constants before it is compiled for the processor.

export declare const isOnRoads: bool
/** Whether some truck's km are estimated in this way. */
export declare const hasManhattanKm: bool
export declare const hasStraightKm: bool

// Of the orders that are to be planned.
export declare const hasWindows: bool
export declare const hasSeveralWindows: bool
export declare const hasReadyTimes: bool
export declare const hasPickups: bool
export declare const hasPriorities: bool
/** Locked orders count too. */
export declare const hasSharedDoors: bool
/** Whether some truck may not stop at some order. */
export declare const hasBarredStops: bool

// Of any of the trucks.
export declare const hasVolumes: bool
export declare const hasReloads: bool
export declare const hasOpenRoutes: bool
export declare const hasParking: bool
export declare const hasBreaks: bool

/** Whether some drone may carry some order. */
export declare const hasFlights: bool
export declare const hasRoundTrips: bool
export declare const hasWind: bool
export declare const hasZones: bool
