import core;
import local;
import http;
import undeclared;
