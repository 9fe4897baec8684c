import :util;
import ./util;
import http;
