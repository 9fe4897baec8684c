import ./foo/2.2e+1;
import ../a-b/if.0x1;
