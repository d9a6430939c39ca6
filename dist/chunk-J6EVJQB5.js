import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  aimedFeatures,
  answerText,
  campaignSettings,
  clip,
  countFacts,
  counted,
  declinedText,
  driverForSaved,
  driverOf,
  engineOf,
  execa,
  factsText,
  failingRow,
  indent,
  listed,
  listingOf,
  locate,
  oneLine,
  plainText,
  printable,
  replayBug,
  reproducerOf,
  runBuild,
  runScript,
  seenText,
  threadsFor,
  withDeadline,
  withEngine
} from "./chunk-27Z4RF4Y.js";
import {
  countedEngine,
  discardingCounters,
  keepingCounters
} from "./chunk-X26HIXSZ.js";
import {
  COMPARATORS,
  ENDS,
  IDENTIFIER,
  MAX_FILE_BYTES,
  NEGATIVE_NAN,
  ORACLE_NAMES,
  PRIMITIVES,
  REJECTIONS,
  Scratch,
  SetupError,
  addCounts,
  cleanEnvironment,
  declared,
  difference,
  external_exports,
  float,
  gistOf,
  groupFindings,
  headsOf,
  isPrimitive,
  isRegression,
  mentionedTypes,
  messageOf,
  oracleNameOf,
  readTextFile,
  readsOf,
  shellCommand,
  slowShareOf,
  termsOf
} from "./chunk-LYRYAMXF.js";
import {
  Octokit,
  RequestError,
  legacyRestEndpointMethods,
  paginateRest
} from "./chunk-J25E5PIH.js";
import {
  __commonJS,
  __toESM
} from "./chunk-LQK3ML4U.js";

// node_modules/bottleneck/light.js
var require_light = __commonJS({
  "node_modules/bottleneck/light.js"(exports, module) {
    (function(global2, factory) {
      typeof exports === "object" && typeof module !== "undefined" ? module.exports = factory() : typeof define === "function" && define.amd ? define(factory) : global2.Bottleneck = factory();
    })(exports, (function() {
      "use strict";
      var commonjsGlobal = typeof globalThis !== "undefined" ? globalThis : typeof window !== "undefined" ? window : typeof global !== "undefined" ? global : typeof self !== "undefined" ? self : {};
      function getCjsExportFromNamespace(n) {
        return n && n["default"] || n;
      }
      var load = function(received, defaults, onto = {}) {
        var k, ref, v;
        for (k in defaults) {
          v = defaults[k];
          onto[k] = (ref = received[k]) != null ? ref : v;
        }
        return onto;
      };
      var overwrite = function(received, defaults, onto = {}) {
        var k, v;
        for (k in received) {
          v = received[k];
          if (defaults[k] !== void 0) {
            onto[k] = v;
          }
        }
        return onto;
      };
      var parser = {
        load,
        overwrite
      };
      var DLList;
      DLList = class DLList {
        constructor(incr, decr) {
          this.incr = incr;
          this.decr = decr;
          this._first = null;
          this._last = null;
          this.length = 0;
        }
        push(value2) {
          var node2;
          this.length++;
          if (typeof this.incr === "function") {
            this.incr();
          }
          node2 = {
            value: value2,
            prev: this._last,
            next: null
          };
          if (this._last != null) {
            this._last.next = node2;
            this._last = node2;
          } else {
            this._first = this._last = node2;
          }
          return void 0;
        }
        shift() {
          var value2;
          if (this._first == null) {
            return;
          } else {
            this.length--;
            if (typeof this.decr === "function") {
              this.decr();
            }
          }
          value2 = this._first.value;
          if ((this._first = this._first.next) != null) {
            this._first.prev = null;
          } else {
            this._last = null;
          }
          return value2;
        }
        first() {
          if (this._first != null) {
            return this._first.value;
          }
        }
        getArray() {
          var node2, ref, results;
          node2 = this._first;
          results = [];
          while (node2 != null) {
            results.push((ref = node2, node2 = node2.next, ref.value));
          }
          return results;
        }
        forEachShift(cb) {
          var node2;
          node2 = this.shift();
          while (node2 != null) {
            cb(node2), node2 = this.shift();
          }
          return void 0;
        }
        debug() {
          var node2, ref, ref1, ref2, results;
          node2 = this._first;
          results = [];
          while (node2 != null) {
            results.push((ref = node2, node2 = node2.next, {
              value: ref.value,
              prev: (ref1 = ref.prev) != null ? ref1.value : void 0,
              next: (ref2 = ref.next) != null ? ref2.value : void 0
            }));
          }
          return results;
        }
      };
      var DLList_1 = DLList;
      var Events;
      Events = class Events {
        constructor(instance) {
          this.instance = instance;
          this._events = {};
          if (this.instance.on != null || this.instance.once != null || this.instance.removeAllListeners != null) {
            throw new Error("An Emitter already exists for this object");
          }
          this.instance.on = (name, cb) => {
            return this._addListener(name, "many", cb);
          };
          this.instance.once = (name, cb) => {
            return this._addListener(name, "once", cb);
          };
          this.instance.removeAllListeners = (name = null) => {
            if (name != null) {
              return delete this._events[name];
            } else {
              return this._events = {};
            }
          };
        }
        _addListener(name, status, cb) {
          var base;
          if ((base = this._events)[name] == null) {
            base[name] = [];
          }
          this._events[name].push({ cb, status });
          return this.instance;
        }
        listenerCount(name) {
          if (this._events[name] != null) {
            return this._events[name].length;
          } else {
            return 0;
          }
        }
        async trigger(name, ...args2) {
          var e, promises;
          try {
            if (name !== "debug") {
              this.trigger("debug", `Event triggered: ${name}`, args2);
            }
            if (this._events[name] == null) {
              return;
            }
            this._events[name] = this._events[name].filter(function(listener) {
              return listener.status !== "none";
            });
            promises = this._events[name].map(async (listener) => {
              var e2, returned;
              if (listener.status === "none") {
                return;
              }
              if (listener.status === "once") {
                listener.status = "none";
              }
              try {
                returned = typeof listener.cb === "function" ? listener.cb(...args2) : void 0;
                if (typeof (returned != null ? returned.then : void 0) === "function") {
                  return await returned;
                } else {
                  return returned;
                }
              } catch (error) {
                e2 = error;
                {
                  this.trigger("error", e2);
                }
                return null;
              }
            });
            return (await Promise.all(promises)).find(function(x) {
              return x != null;
            });
          } catch (error) {
            e = error;
            {
              this.trigger("error", e);
            }
            return null;
          }
        }
      };
      var Events_1 = Events;
      var DLList$1, Events$1, Queues;
      DLList$1 = DLList_1;
      Events$1 = Events_1;
      Queues = class Queues {
        constructor(num_priorities) {
          var i;
          this.Events = new Events$1(this);
          this._length = 0;
          this._lists = (function() {
            var j, ref, results;
            results = [];
            for (i = j = 1, ref = num_priorities; 1 <= ref ? j <= ref : j >= ref; i = 1 <= ref ? ++j : --j) {
              results.push(new DLList$1((() => {
                return this.incr();
              }), (() => {
                return this.decr();
              })));
            }
            return results;
          }).call(this);
        }
        incr() {
          if (this._length++ === 0) {
            return this.Events.trigger("leftzero");
          }
        }
        decr() {
          if (--this._length === 0) {
            return this.Events.trigger("zero");
          }
        }
        push(job) {
          return this._lists[job.options.priority].push(job);
        }
        queued(priority) {
          if (priority != null) {
            return this._lists[priority].length;
          } else {
            return this._length;
          }
        }
        shiftAll(fn) {
          return this._lists.forEach(function(list) {
            return list.forEachShift(fn);
          });
        }
        getFirst(arr = this._lists) {
          var j, len, list;
          for (j = 0, len = arr.length; j < len; j++) {
            list = arr[j];
            if (list.length > 0) {
              return list;
            }
          }
          return [];
        }
        shiftLastFrom(priority) {
          return this.getFirst(this._lists.slice(priority).reverse()).shift();
        }
      };
      var Queues_1 = Queues;
      var BottleneckError;
      BottleneckError = class BottleneckError extends Error {
      };
      var BottleneckError_1 = BottleneckError;
      var BottleneckError$1, DEFAULT_PRIORITY, Job, NUM_PRIORITIES, parser$1;
      NUM_PRIORITIES = 10;
      DEFAULT_PRIORITY = 5;
      parser$1 = parser;
      BottleneckError$1 = BottleneckError_1;
      Job = class Job {
        constructor(task, args2, options, jobDefaults, rejectOnDrop, Events2, _states, Promise2) {
          this.task = task;
          this.args = args2;
          this.rejectOnDrop = rejectOnDrop;
          this.Events = Events2;
          this._states = _states;
          this.Promise = Promise2;
          this.options = parser$1.load(options, jobDefaults);
          this.options.priority = this._sanitizePriority(this.options.priority);
          if (this.options.id === jobDefaults.id) {
            this.options.id = `${this.options.id}-${this._randomIndex()}`;
          }
          this.promise = new this.Promise((_resolve, _reject) => {
            this._resolve = _resolve;
            this._reject = _reject;
          });
          this.retryCount = 0;
        }
        _sanitizePriority(priority) {
          var sProperty;
          sProperty = ~~priority !== priority ? DEFAULT_PRIORITY : priority;
          if (sProperty < 0) {
            return 0;
          } else if (sProperty > NUM_PRIORITIES - 1) {
            return NUM_PRIORITIES - 1;
          } else {
            return sProperty;
          }
        }
        _randomIndex() {
          return Math.random().toString(36).slice(2);
        }
        doDrop({ error, message = "This job has been dropped by Bottleneck" } = {}) {
          if (this._states.remove(this.options.id)) {
            if (this.rejectOnDrop) {
              this._reject(error != null ? error : new BottleneckError$1(message));
            }
            this.Events.trigger("dropped", { args: this.args, options: this.options, task: this.task, promise: this.promise });
            return true;
          } else {
            return false;
          }
        }
        _assertStatus(expected) {
          var status;
          status = this._states.jobStatus(this.options.id);
          if (!(status === expected || expected === "DONE" && status === null)) {
            throw new BottleneckError$1(`Invalid job status ${status}, expected ${expected}. Please open an issue at https://github.com/SGrondin/bottleneck/issues`);
          }
        }
        doReceive() {
          this._states.start(this.options.id);
          return this.Events.trigger("received", { args: this.args, options: this.options });
        }
        doQueue(reachedHWM, blocked) {
          this._assertStatus("RECEIVED");
          this._states.next(this.options.id);
          return this.Events.trigger("queued", { args: this.args, options: this.options, reachedHWM, blocked });
        }
        doRun() {
          if (this.retryCount === 0) {
            this._assertStatus("QUEUED");
            this._states.next(this.options.id);
          } else {
            this._assertStatus("EXECUTING");
          }
          return this.Events.trigger("scheduled", { args: this.args, options: this.options });
        }
        async doExecute(chained, clearGlobalState, run, free) {
          var error, eventInfo, passed;
          if (this.retryCount === 0) {
            this._assertStatus("RUNNING");
            this._states.next(this.options.id);
          } else {
            this._assertStatus("EXECUTING");
          }
          eventInfo = { args: this.args, options: this.options, retryCount: this.retryCount };
          this.Events.trigger("executing", eventInfo);
          try {
            passed = await (chained != null ? chained.schedule(this.options, this.task, ...this.args) : this.task(...this.args));
            if (clearGlobalState()) {
              this.doDone(eventInfo);
              await free(this.options, eventInfo);
              this._assertStatus("DONE");
              return this._resolve(passed);
            }
          } catch (error1) {
            error = error1;
            return this._onFailure(error, eventInfo, clearGlobalState, run, free);
          }
        }
        doExpire(clearGlobalState, run, free) {
          var error, eventInfo;
          if (this._states.jobStatus(this.options.id === "RUNNING")) {
            this._states.next(this.options.id);
          }
          this._assertStatus("EXECUTING");
          eventInfo = { args: this.args, options: this.options, retryCount: this.retryCount };
          error = new BottleneckError$1(`This job timed out after ${this.options.expiration} ms.`);
          return this._onFailure(error, eventInfo, clearGlobalState, run, free);
        }
        async _onFailure(error, eventInfo, clearGlobalState, run, free) {
          var retry2, retryAfter;
          if (clearGlobalState()) {
            retry2 = await this.Events.trigger("failed", error, eventInfo);
            if (retry2 != null) {
              retryAfter = ~~retry2;
              this.Events.trigger("retry", `Retrying ${this.options.id} after ${retryAfter} ms`, eventInfo);
              this.retryCount++;
              return run(retryAfter);
            } else {
              this.doDone(eventInfo);
              await free(this.options, eventInfo);
              this._assertStatus("DONE");
              return this._reject(error);
            }
          }
        }
        doDone(eventInfo) {
          this._assertStatus("EXECUTING");
          this._states.next(this.options.id);
          return this.Events.trigger("done", eventInfo);
        }
      };
      var Job_1 = Job;
      var BottleneckError$2, LocalDatastore, parser$2;
      parser$2 = parser;
      BottleneckError$2 = BottleneckError_1;
      LocalDatastore = class LocalDatastore {
        constructor(instance, storeOptions, storeInstanceOptions) {
          this.instance = instance;
          this.storeOptions = storeOptions;
          this.clientId = this.instance._randomIndex();
          parser$2.load(storeInstanceOptions, storeInstanceOptions, this);
          this._nextRequest = this._lastReservoirRefresh = this._lastReservoirIncrease = Date.now();
          this._running = 0;
          this._done = 0;
          this._unblockTime = 0;
          this.ready = this.Promise.resolve();
          this.clients = {};
          this._startHeartbeat();
        }
        _startHeartbeat() {
          var base;
          if (this.heartbeat == null && (this.storeOptions.reservoirRefreshInterval != null && this.storeOptions.reservoirRefreshAmount != null || this.storeOptions.reservoirIncreaseInterval != null && this.storeOptions.reservoirIncreaseAmount != null)) {
            return typeof (base = this.heartbeat = setInterval(() => {
              var amount, incr, maximum, now, reservoir;
              now = Date.now();
              if (this.storeOptions.reservoirRefreshInterval != null && now >= this._lastReservoirRefresh + this.storeOptions.reservoirRefreshInterval) {
                this._lastReservoirRefresh = now;
                this.storeOptions.reservoir = this.storeOptions.reservoirRefreshAmount;
                this.instance._drainAll(this.computeCapacity());
              }
              if (this.storeOptions.reservoirIncreaseInterval != null && now >= this._lastReservoirIncrease + this.storeOptions.reservoirIncreaseInterval) {
                ({
                  reservoirIncreaseAmount: amount,
                  reservoirIncreaseMaximum: maximum,
                  reservoir
                } = this.storeOptions);
                this._lastReservoirIncrease = now;
                incr = maximum != null ? Math.min(amount, maximum - reservoir) : amount;
                if (incr > 0) {
                  this.storeOptions.reservoir += incr;
                  return this.instance._drainAll(this.computeCapacity());
                }
              }
            }, this.heartbeatInterval)).unref === "function" ? base.unref() : void 0;
          } else {
            return clearInterval(this.heartbeat);
          }
        }
        async __publish__(message) {
          await this.yieldLoop();
          return this.instance.Events.trigger("message", message.toString());
        }
        async __disconnect__(flush) {
          await this.yieldLoop();
          clearInterval(this.heartbeat);
          return this.Promise.resolve();
        }
        yieldLoop(t = 0) {
          return new this.Promise(function(resolve7, reject) {
            return setTimeout(resolve7, t);
          });
        }
        computePenalty() {
          var ref;
          return (ref = this.storeOptions.penalty) != null ? ref : 15 * this.storeOptions.minTime || 5e3;
        }
        async __updateSettings__(options) {
          await this.yieldLoop();
          parser$2.overwrite(options, options, this.storeOptions);
          this._startHeartbeat();
          this.instance._drainAll(this.computeCapacity());
          return true;
        }
        async __running__() {
          await this.yieldLoop();
          return this._running;
        }
        async __queued__() {
          await this.yieldLoop();
          return this.instance.queued();
        }
        async __done__() {
          await this.yieldLoop();
          return this._done;
        }
        async __groupCheck__(time) {
          await this.yieldLoop();
          return this._nextRequest + this.timeout < time;
        }
        computeCapacity() {
          var maxConcurrent, reservoir;
          ({ maxConcurrent, reservoir } = this.storeOptions);
          if (maxConcurrent != null && reservoir != null) {
            return Math.min(maxConcurrent - this._running, reservoir);
          } else if (maxConcurrent != null) {
            return maxConcurrent - this._running;
          } else if (reservoir != null) {
            return reservoir;
          } else {
            return null;
          }
        }
        conditionsCheck(weight) {
          var capacity;
          capacity = this.computeCapacity();
          return capacity == null || weight <= capacity;
        }
        async __incrementReservoir__(incr) {
          var reservoir;
          await this.yieldLoop();
          reservoir = this.storeOptions.reservoir += incr;
          this.instance._drainAll(this.computeCapacity());
          return reservoir;
        }
        async __currentReservoir__() {
          await this.yieldLoop();
          return this.storeOptions.reservoir;
        }
        isBlocked(now) {
          return this._unblockTime >= now;
        }
        check(weight, now) {
          return this.conditionsCheck(weight) && this._nextRequest - now <= 0;
        }
        async __check__(weight) {
          var now;
          await this.yieldLoop();
          now = Date.now();
          return this.check(weight, now);
        }
        async __register__(index, weight, expiration) {
          var now, wait;
          await this.yieldLoop();
          now = Date.now();
          if (this.conditionsCheck(weight)) {
            this._running += weight;
            if (this.storeOptions.reservoir != null) {
              this.storeOptions.reservoir -= weight;
            }
            wait = Math.max(this._nextRequest - now, 0);
            this._nextRequest = now + wait + this.storeOptions.minTime;
            return {
              success: true,
              wait,
              reservoir: this.storeOptions.reservoir
            };
          } else {
            return {
              success: false
            };
          }
        }
        strategyIsBlock() {
          return this.storeOptions.strategy === 3;
        }
        async __submit__(queueLength, weight) {
          var blocked, now, reachedHWM;
          await this.yieldLoop();
          if (this.storeOptions.maxConcurrent != null && weight > this.storeOptions.maxConcurrent) {
            throw new BottleneckError$2(`Impossible to add a job having a weight of ${weight} to a limiter having a maxConcurrent setting of ${this.storeOptions.maxConcurrent}`);
          }
          now = Date.now();
          reachedHWM = this.storeOptions.highWater != null && queueLength === this.storeOptions.highWater && !this.check(weight, now);
          blocked = this.strategyIsBlock() && (reachedHWM || this.isBlocked(now));
          if (blocked) {
            this._unblockTime = now + this.computePenalty();
            this._nextRequest = this._unblockTime + this.storeOptions.minTime;
            this.instance._dropAllQueued();
          }
          return {
            reachedHWM,
            blocked,
            strategy: this.storeOptions.strategy
          };
        }
        async __free__(index, weight) {
          await this.yieldLoop();
          this._running -= weight;
          this._done += weight;
          this.instance._drainAll(this.computeCapacity());
          return {
            running: this._running
          };
        }
      };
      var LocalDatastore_1 = LocalDatastore;
      var BottleneckError$3, States;
      BottleneckError$3 = BottleneckError_1;
      States = class States {
        constructor(status1) {
          this.status = status1;
          this._jobs = {};
          this.counts = this.status.map(function() {
            return 0;
          });
        }
        next(id2) {
          var current, next;
          current = this._jobs[id2];
          next = current + 1;
          if (current != null && next < this.status.length) {
            this.counts[current]--;
            this.counts[next]++;
            return this._jobs[id2]++;
          } else if (current != null) {
            this.counts[current]--;
            return delete this._jobs[id2];
          }
        }
        start(id2) {
          var initial;
          initial = 0;
          this._jobs[id2] = initial;
          return this.counts[initial]++;
        }
        remove(id2) {
          var current;
          current = this._jobs[id2];
          if (current != null) {
            this.counts[current]--;
            delete this._jobs[id2];
          }
          return current != null;
        }
        jobStatus(id2) {
          var ref;
          return (ref = this.status[this._jobs[id2]]) != null ? ref : null;
        }
        statusJobs(status) {
          var k, pos, ref, results, v;
          if (status != null) {
            pos = this.status.indexOf(status);
            if (pos < 0) {
              throw new BottleneckError$3(`status must be one of ${this.status.join(", ")}`);
            }
            ref = this._jobs;
            results = [];
            for (k in ref) {
              v = ref[k];
              if (v === pos) {
                results.push(k);
              }
            }
            return results;
          } else {
            return Object.keys(this._jobs);
          }
        }
        statusCounts() {
          return this.counts.reduce(((acc, v, i) => {
            acc[this.status[i]] = v;
            return acc;
          }), {});
        }
      };
      var States_1 = States;
      var DLList$2, Sync;
      DLList$2 = DLList_1;
      Sync = class Sync {
        constructor(name, Promise2) {
          this.schedule = this.schedule.bind(this);
          this.name = name;
          this.Promise = Promise2;
          this._running = 0;
          this._queue = new DLList$2();
        }
        isEmpty() {
          return this._queue.length === 0;
        }
        async _tryToRun() {
          var args2, cb, error, reject, resolve7, returned, task;
          if (this._running < 1 && this._queue.length > 0) {
            this._running++;
            ({ task, args: args2, resolve: resolve7, reject } = this._queue.shift());
            cb = await (async function() {
              try {
                returned = await task(...args2);
                return function() {
                  return resolve7(returned);
                };
              } catch (error1) {
                error = error1;
                return function() {
                  return reject(error);
                };
              }
            })();
            this._running--;
            this._tryToRun();
            return cb();
          }
        }
        schedule(task, ...args2) {
          var promise, reject, resolve7;
          resolve7 = reject = null;
          promise = new this.Promise(function(_resolve, _reject) {
            resolve7 = _resolve;
            return reject = _reject;
          });
          this._queue.push({ task, args: args2, resolve: resolve7, reject });
          this._tryToRun();
          return promise;
        }
      };
      var Sync_1 = Sync;
      var version = "2.19.5";
      var version$1 = {
        version
      };
      var version$2 = /* @__PURE__ */ Object.freeze({
        version,
        default: version$1
      });
      var require$$2 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var require$$3 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var require$$4 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var Events$2, Group, IORedisConnection$1, RedisConnection$1, Scripts$1, parser$3;
      parser$3 = parser;
      Events$2 = Events_1;
      RedisConnection$1 = require$$2;
      IORedisConnection$1 = require$$3;
      Scripts$1 = require$$4;
      Group = (function() {
        class Group2 {
          constructor(limiterOptions = {}) {
            this.deleteKey = this.deleteKey.bind(this);
            this.limiterOptions = limiterOptions;
            parser$3.load(this.limiterOptions, this.defaults, this);
            this.Events = new Events$2(this);
            this.instances = {};
            this.Bottleneck = Bottleneck_1;
            this._startAutoCleanup();
            this.sharedConnection = this.connection != null;
            if (this.connection == null) {
              if (this.limiterOptions.datastore === "redis") {
                this.connection = new RedisConnection$1(Object.assign({}, this.limiterOptions, { Events: this.Events }));
              } else if (this.limiterOptions.datastore === "ioredis") {
                this.connection = new IORedisConnection$1(Object.assign({}, this.limiterOptions, { Events: this.Events }));
              }
            }
          }
          key(key = "") {
            var ref;
            return (ref = this.instances[key]) != null ? ref : (() => {
              var limiter;
              limiter = this.instances[key] = new this.Bottleneck(Object.assign(this.limiterOptions, {
                id: `${this.id}-${key}`,
                timeout: this.timeout,
                connection: this.connection
              }));
              this.Events.trigger("created", limiter, key);
              return limiter;
            })();
          }
          async deleteKey(key = "") {
            var deleted, instance;
            instance = this.instances[key];
            if (this.connection) {
              deleted = await this.connection.__runCommand__(["del", ...Scripts$1.allKeys(`${this.id}-${key}`)]);
            }
            if (instance != null) {
              delete this.instances[key];
              await instance.disconnect();
            }
            return instance != null || deleted > 0;
          }
          limiters() {
            var k, ref, results, v;
            ref = this.instances;
            results = [];
            for (k in ref) {
              v = ref[k];
              results.push({
                key: k,
                limiter: v
              });
            }
            return results;
          }
          keys() {
            return Object.keys(this.instances);
          }
          async clusterKeys() {
            var cursor, end, found, i, k, keys, len, next, start;
            if (this.connection == null) {
              return this.Promise.resolve(this.keys());
            }
            keys = [];
            cursor = null;
            start = `b_${this.id}-`.length;
            end = "_settings".length;
            while (cursor !== 0) {
              [next, found] = await this.connection.__runCommand__(["scan", cursor != null ? cursor : 0, "match", `b_${this.id}-*_settings`, "count", 1e4]);
              cursor = ~~next;
              for (i = 0, len = found.length; i < len; i++) {
                k = found[i];
                keys.push(k.slice(start, -end));
              }
            }
            return keys;
          }
          _startAutoCleanup() {
            var base;
            clearInterval(this.interval);
            return typeof (base = this.interval = setInterval(async () => {
              var e, k, ref, results, time, v;
              time = Date.now();
              ref = this.instances;
              results = [];
              for (k in ref) {
                v = ref[k];
                try {
                  if (await v._store.__groupCheck__(time)) {
                    results.push(this.deleteKey(k));
                  } else {
                    results.push(void 0);
                  }
                } catch (error) {
                  e = error;
                  results.push(v.Events.trigger("error", e));
                }
              }
              return results;
            }, this.timeout / 2)).unref === "function" ? base.unref() : void 0;
          }
          updateSettings(options = {}) {
            parser$3.overwrite(options, this.defaults, this);
            parser$3.overwrite(options, options, this.limiterOptions);
            if (options.timeout != null) {
              return this._startAutoCleanup();
            }
          }
          disconnect(flush = true) {
            var ref;
            if (!this.sharedConnection) {
              return (ref = this.connection) != null ? ref.disconnect(flush) : void 0;
            }
          }
        }
        Group2.prototype.defaults = {
          timeout: 1e3 * 60 * 5,
          connection: null,
          Promise,
          id: "group-key"
        };
        return Group2;
      }).call(commonjsGlobal);
      var Group_1 = Group;
      var Batcher, Events$3, parser$4;
      parser$4 = parser;
      Events$3 = Events_1;
      Batcher = (function() {
        class Batcher2 {
          constructor(options = {}) {
            this.options = options;
            parser$4.load(this.options, this.defaults, this);
            this.Events = new Events$3(this);
            this._arr = [];
            this._resetPromise();
            this._lastFlush = Date.now();
          }
          _resetPromise() {
            return this._promise = new this.Promise((res, rej) => {
              return this._resolve = res;
            });
          }
          _flush() {
            clearTimeout(this._timeout);
            this._lastFlush = Date.now();
            this._resolve();
            this.Events.trigger("batch", this._arr);
            this._arr = [];
            return this._resetPromise();
          }
          add(data) {
            var ret;
            this._arr.push(data);
            ret = this._promise;
            if (this._arr.length === this.maxSize) {
              this._flush();
            } else if (this.maxTime != null && this._arr.length === 1) {
              this._timeout = setTimeout(() => {
                return this._flush();
              }, this.maxTime);
            }
            return ret;
          }
        }
        Batcher2.prototype.defaults = {
          maxTime: null,
          maxSize: null,
          Promise
        };
        return Batcher2;
      }).call(commonjsGlobal);
      var Batcher_1 = Batcher;
      var require$$4$1 = () => console.log("You must import the full version of Bottleneck in order to use this feature.");
      var require$$8 = getCjsExportFromNamespace(version$2);
      var Bottleneck3, DEFAULT_PRIORITY$1, Events$4, Job$1, LocalDatastore$1, NUM_PRIORITIES$1, Queues$1, RedisDatastore$1, States$1, Sync$1, parser$5, splice = [].splice;
      NUM_PRIORITIES$1 = 10;
      DEFAULT_PRIORITY$1 = 5;
      parser$5 = parser;
      Queues$1 = Queues_1;
      Job$1 = Job_1;
      LocalDatastore$1 = LocalDatastore_1;
      RedisDatastore$1 = require$$4$1;
      Events$4 = Events_1;
      States$1 = States_1;
      Sync$1 = Sync_1;
      Bottleneck3 = (function() {
        class Bottleneck4 {
          constructor(options = {}, ...invalid) {
            var storeInstanceOptions, storeOptions;
            this._addToQueue = this._addToQueue.bind(this);
            this._validateOptions(options, invalid);
            parser$5.load(options, this.instanceDefaults, this);
            this._queues = new Queues$1(NUM_PRIORITIES$1);
            this._scheduled = {};
            this._states = new States$1(["RECEIVED", "QUEUED", "RUNNING", "EXECUTING"].concat(this.trackDoneStatus ? ["DONE"] : []));
            this._limiter = null;
            this.Events = new Events$4(this);
            this._submitLock = new Sync$1("submit", this.Promise);
            this._registerLock = new Sync$1("register", this.Promise);
            storeOptions = parser$5.load(options, this.storeDefaults, {});
            this._store = (function() {
              if (this.datastore === "redis" || this.datastore === "ioredis" || this.connection != null) {
                storeInstanceOptions = parser$5.load(options, this.redisStoreDefaults, {});
                return new RedisDatastore$1(this, storeOptions, storeInstanceOptions);
              } else if (this.datastore === "local") {
                storeInstanceOptions = parser$5.load(options, this.localStoreDefaults, {});
                return new LocalDatastore$1(this, storeOptions, storeInstanceOptions);
              } else {
                throw new Bottleneck4.prototype.BottleneckError(`Invalid datastore type: ${this.datastore}`);
              }
            }).call(this);
            this._queues.on("leftzero", () => {
              var ref;
              return (ref = this._store.heartbeat) != null ? typeof ref.ref === "function" ? ref.ref() : void 0 : void 0;
            });
            this._queues.on("zero", () => {
              var ref;
              return (ref = this._store.heartbeat) != null ? typeof ref.unref === "function" ? ref.unref() : void 0 : void 0;
            });
          }
          _validateOptions(options, invalid) {
            if (!(options != null && typeof options === "object" && invalid.length === 0)) {
              throw new Bottleneck4.prototype.BottleneckError("Bottleneck v2 takes a single object argument. Refer to https://github.com/SGrondin/bottleneck#upgrading-to-v2 if you're upgrading from Bottleneck v1.");
            }
          }
          ready() {
            return this._store.ready;
          }
          clients() {
            return this._store.clients;
          }
          channel() {
            return `b_${this.id}`;
          }
          channel_client() {
            return `b_${this.id}_${this._store.clientId}`;
          }
          publish(message) {
            return this._store.__publish__(message);
          }
          disconnect(flush = true) {
            return this._store.__disconnect__(flush);
          }
          chain(_limiter) {
            this._limiter = _limiter;
            return this;
          }
          queued(priority) {
            return this._queues.queued(priority);
          }
          clusterQueued() {
            return this._store.__queued__();
          }
          empty() {
            return this.queued() === 0 && this._submitLock.isEmpty();
          }
          running() {
            return this._store.__running__();
          }
          done() {
            return this._store.__done__();
          }
          jobStatus(id2) {
            return this._states.jobStatus(id2);
          }
          jobs(status) {
            return this._states.statusJobs(status);
          }
          counts() {
            return this._states.statusCounts();
          }
          _randomIndex() {
            return Math.random().toString(36).slice(2);
          }
          check(weight = 1) {
            return this._store.__check__(weight);
          }
          _clearGlobalState(index) {
            if (this._scheduled[index] != null) {
              clearTimeout(this._scheduled[index].expiration);
              delete this._scheduled[index];
              return true;
            } else {
              return false;
            }
          }
          async _free(index, job, options, eventInfo) {
            var e, running;
            try {
              ({ running } = await this._store.__free__(index, options.weight));
              this.Events.trigger("debug", `Freed ${options.id}`, eventInfo);
              if (running === 0 && this.empty()) {
                return this.Events.trigger("idle");
              }
            } catch (error1) {
              e = error1;
              return this.Events.trigger("error", e);
            }
          }
          _run(index, job, wait) {
            var clearGlobalState, free, run;
            job.doRun();
            clearGlobalState = this._clearGlobalState.bind(this, index);
            run = this._run.bind(this, index, job);
            free = this._free.bind(this, index, job);
            return this._scheduled[index] = {
              timeout: setTimeout(() => {
                return job.doExecute(this._limiter, clearGlobalState, run, free);
              }, wait),
              expiration: job.options.expiration != null ? setTimeout(function() {
                return job.doExpire(clearGlobalState, run, free);
              }, wait + job.options.expiration) : void 0,
              job
            };
          }
          _drainOne(capacity) {
            return this._registerLock.schedule(() => {
              var args2, index, next, options, queue;
              if (this.queued() === 0) {
                return this.Promise.resolve(null);
              }
              queue = this._queues.getFirst();
              ({ options, args: args2 } = next = queue.first());
              if (capacity != null && options.weight > capacity) {
                return this.Promise.resolve(null);
              }
              this.Events.trigger("debug", `Draining ${options.id}`, { args: args2, options });
              index = this._randomIndex();
              return this._store.__register__(index, options.weight, options.expiration).then(({ success, wait, reservoir }) => {
                var empty;
                this.Events.trigger("debug", `Drained ${options.id}`, { success, args: args2, options });
                if (success) {
                  queue.shift();
                  empty = this.empty();
                  if (empty) {
                    this.Events.trigger("empty");
                  }
                  if (reservoir === 0) {
                    this.Events.trigger("depleted", empty);
                  }
                  this._run(index, next, wait);
                  return this.Promise.resolve(options.weight);
                } else {
                  return this.Promise.resolve(null);
                }
              });
            });
          }
          _drainAll(capacity, total = 0) {
            return this._drainOne(capacity).then((drained) => {
              var newCapacity;
              if (drained != null) {
                newCapacity = capacity != null ? capacity - drained : capacity;
                return this._drainAll(newCapacity, total + drained);
              } else {
                return this.Promise.resolve(total);
              }
            }).catch((e) => {
              return this.Events.trigger("error", e);
            });
          }
          _dropAllQueued(message) {
            return this._queues.shiftAll(function(job) {
              return job.doDrop({ message });
            });
          }
          stop(options = {}) {
            var done, waitForExecuting;
            options = parser$5.load(options, this.stopDefaults);
            waitForExecuting = (at) => {
              var finished;
              finished = () => {
                var counts;
                counts = this._states.counts;
                return counts[0] + counts[1] + counts[2] + counts[3] === at;
              };
              return new this.Promise((resolve7, reject) => {
                if (finished()) {
                  return resolve7();
                } else {
                  return this.on("done", () => {
                    if (finished()) {
                      this.removeAllListeners("done");
                      return resolve7();
                    }
                  });
                }
              });
            };
            done = options.dropWaitingJobs ? (this._run = function(index, next) {
              return next.doDrop({
                message: options.dropErrorMessage
              });
            }, this._drainOne = () => {
              return this.Promise.resolve(null);
            }, this._registerLock.schedule(() => {
              return this._submitLock.schedule(() => {
                var k, ref, v;
                ref = this._scheduled;
                for (k in ref) {
                  v = ref[k];
                  if (this.jobStatus(v.job.options.id) === "RUNNING") {
                    clearTimeout(v.timeout);
                    clearTimeout(v.expiration);
                    v.job.doDrop({
                      message: options.dropErrorMessage
                    });
                  }
                }
                this._dropAllQueued(options.dropErrorMessage);
                return waitForExecuting(0);
              });
            })) : this.schedule({
              priority: NUM_PRIORITIES$1 - 1,
              weight: 0
            }, () => {
              return waitForExecuting(1);
            });
            this._receive = function(job) {
              return job._reject(new Bottleneck4.prototype.BottleneckError(options.enqueueErrorMessage));
            };
            this.stop = () => {
              return this.Promise.reject(new Bottleneck4.prototype.BottleneckError("stop() has already been called"));
            };
            return done;
          }
          async _addToQueue(job) {
            var args2, blocked, error, options, reachedHWM, shifted, strategy;
            ({ args: args2, options } = job);
            try {
              ({ reachedHWM, blocked, strategy } = await this._store.__submit__(this.queued(), options.weight));
            } catch (error1) {
              error = error1;
              this.Events.trigger("debug", `Could not queue ${options.id}`, { args: args2, options, error });
              job.doDrop({ error });
              return false;
            }
            if (blocked) {
              job.doDrop();
              return true;
            } else if (reachedHWM) {
              shifted = strategy === Bottleneck4.prototype.strategy.LEAK ? this._queues.shiftLastFrom(options.priority) : strategy === Bottleneck4.prototype.strategy.OVERFLOW_PRIORITY ? this._queues.shiftLastFrom(options.priority + 1) : strategy === Bottleneck4.prototype.strategy.OVERFLOW ? job : void 0;
              if (shifted != null) {
                shifted.doDrop();
              }
              if (shifted == null || strategy === Bottleneck4.prototype.strategy.OVERFLOW) {
                if (shifted == null) {
                  job.doDrop();
                }
                return reachedHWM;
              }
            }
            job.doQueue(reachedHWM, blocked);
            this._queues.push(job);
            await this._drainAll();
            return reachedHWM;
          }
          _receive(job) {
            if (this._states.jobStatus(job.options.id) != null) {
              job._reject(new Bottleneck4.prototype.BottleneckError(`A job with the same id already exists (id=${job.options.id})`));
              return false;
            } else {
              job.doReceive();
              return this._submitLock.schedule(this._addToQueue, job);
            }
          }
          submit(...args2) {
            var cb, fn, job, options, ref, ref1, task;
            if (typeof args2[0] === "function") {
              ref = args2, [fn, ...args2] = ref, [cb] = splice.call(args2, -1);
              options = parser$5.load({}, this.jobDefaults);
            } else {
              ref1 = args2, [options, fn, ...args2] = ref1, [cb] = splice.call(args2, -1);
              options = parser$5.load(options, this.jobDefaults);
            }
            task = (...args3) => {
              return new this.Promise(function(resolve7, reject) {
                return fn(...args3, function(...args4) {
                  return (args4[0] != null ? reject : resolve7)(args4);
                });
              });
            };
            job = new Job$1(task, args2, options, this.jobDefaults, this.rejectOnDrop, this.Events, this._states, this.Promise);
            job.promise.then(function(args3) {
              return typeof cb === "function" ? cb(...args3) : void 0;
            }).catch(function(args3) {
              if (Array.isArray(args3)) {
                return typeof cb === "function" ? cb(...args3) : void 0;
              } else {
                return typeof cb === "function" ? cb(args3) : void 0;
              }
            });
            return this._receive(job);
          }
          schedule(...args2) {
            var job, options, task;
            if (typeof args2[0] === "function") {
              [task, ...args2] = args2;
              options = {};
            } else {
              [options, task, ...args2] = args2;
            }
            job = new Job$1(task, args2, options, this.jobDefaults, this.rejectOnDrop, this.Events, this._states, this.Promise);
            this._receive(job);
            return job.promise;
          }
          wrap(fn) {
            var schedule, wrapped2;
            schedule = this.schedule.bind(this);
            wrapped2 = function(...args2) {
              return schedule(fn.bind(this), ...args2);
            };
            wrapped2.withOptions = function(options, ...args2) {
              return schedule(options, fn, ...args2);
            };
            return wrapped2;
          }
          async updateSettings(options = {}) {
            await this._store.__updateSettings__(parser$5.overwrite(options, this.storeDefaults));
            parser$5.overwrite(options, this.instanceDefaults, this);
            return this;
          }
          currentReservoir() {
            return this._store.__currentReservoir__();
          }
          incrementReservoir(incr = 0) {
            return this._store.__incrementReservoir__(incr);
          }
        }
        Bottleneck4.default = Bottleneck4;
        Bottleneck4.Events = Events$4;
        Bottleneck4.version = Bottleneck4.prototype.version = require$$8.version;
        Bottleneck4.strategy = Bottleneck4.prototype.strategy = {
          LEAK: 1,
          OVERFLOW: 2,
          OVERFLOW_PRIORITY: 4,
          BLOCK: 3
        };
        Bottleneck4.BottleneckError = Bottleneck4.prototype.BottleneckError = BottleneckError_1;
        Bottleneck4.Group = Bottleneck4.prototype.Group = Group_1;
        Bottleneck4.RedisConnection = Bottleneck4.prototype.RedisConnection = require$$2;
        Bottleneck4.IORedisConnection = Bottleneck4.prototype.IORedisConnection = require$$3;
        Bottleneck4.Batcher = Bottleneck4.prototype.Batcher = Batcher_1;
        Bottleneck4.prototype.jobDefaults = {
          priority: DEFAULT_PRIORITY$1,
          weight: 1,
          expiration: null,
          id: "<no-id>"
        };
        Bottleneck4.prototype.storeDefaults = {
          maxConcurrent: null,
          minTime: 0,
          highWater: null,
          strategy: Bottleneck4.prototype.strategy.LEAK,
          penalty: null,
          reservoir: null,
          reservoirRefreshInterval: null,
          reservoirRefreshAmount: null,
          reservoirIncreaseInterval: null,
          reservoirIncreaseAmount: null,
          reservoirIncreaseMaximum: null
        };
        Bottleneck4.prototype.localStoreDefaults = {
          Promise,
          timeout: null,
          heartbeatInterval: 250
        };
        Bottleneck4.prototype.redisStoreDefaults = {
          Promise,
          timeout: null,
          heartbeatInterval: 5e3,
          clientTimeout: 1e4,
          Redis: null,
          clientOptions: {},
          clusterNodes: null,
          clearDatastore: false,
          connection: null
        };
        Bottleneck4.prototype.instanceDefaults = {
          datastore: "local",
          connection: null,
          id: "<no-id>",
          rejectOnDrop: true,
          trackDoneStatus: false,
          Promise
        };
        Bottleneck4.prototype.stopDefaults = {
          enqueueErrorMessage: "This limiter has been stopped and cannot accept new jobs.",
          dropWaitingJobs: true,
          dropErrorMessage: "This limiter has been stopped."
        };
        return Bottleneck4;
      }).call(commonjsGlobal);
      var Bottleneck_1 = Bottleneck3;
      var lib = Bottleneck_1;
      return lib;
    }));
  }
});

// src/build/builds.ts
import { isAbsolute as isAbsolute2, relative, sep } from "node:path";

// src/support/commit.ts
var shortCommit = (commit2) => commit2.slice(0, 9);

// src/build/build-cache.ts
import { lstat, lutimes, mkdir, readdir, readFile, realpath, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
var STAMP = ".crossrule-sources.json";
var TIME_SLACK_MS = 2e3;
var stampSchema = external_exports.object({
  builtAt: external_exports.number(),
  /** By path, each source file's hash, and the modification time that the build tool saw. */
  sources: external_exports.record(external_exports.string(), external_exports.tuple([external_exports.string(), external_exports.number()]))
});
var BuildCache = class {
  constructor(checkout, folders, log) {
    this.checkout = checkout;
    this.folders = folders;
    this.log = log;
  }
  checkout;
  folders;
  log;
  /** The first tree that was built, which holds the commit under test. */
  head;
  seeded = /* @__PURE__ */ new WeakSet();
  /** Runs a build in a tree that first gets a copy of the folders from the most similar earlier build. */
  async use(tree, build) {
    if (this.folders.length === 0 || this.seeded.has(tree)) return build();
    this.seeded.add(tree);
    const sources = await this.seed(tree);
    await build();
    const stamp = JSON.stringify({ builtAt: Date.now(), sources });
    for (const folder of await this.foldersIn(tree.path)) await writeFile(join(tree.path, folder, STAMP), stamp);
    this.head ??= { root: tree.path, sources };
  }
  /** Moves the head's folders to the user's checkout, for `actions/cache` to save. A folder of their own stays. */
  async keep() {
    if (!this.head) return;
    for (const folder of await this.foldersIn(this.head.root)) {
      const [from, to] = [join(this.head.root, folder), join(this.checkout, folder)];
      try {
        if (await isUsersOwn(to) || !await makePlainFolder(this.checkout, dirname(folder))) continue;
        await rm(to, { recursive: true, force: true });
        await rename(from, to).catch(() => copyFolder(from, to));
      } catch (error) {
        this.log.warn(`Cannot keep ${folder} for the next run: ${messageOf(error)}`);
      }
    }
  }
  async seed(tree) {
    const tracked = await tree.tracked();
    const taken = this.folders.find((folder) => tracked.some(({ path: path2 }) => `${path2}/`.startsWith(`${folder}/`)));
    if (taken) throw new SetupError(`git tracks files in ${taken}. Set build-cache to folders that the build makes.`);
    const files = tracked.filter(({ isSubmodule }) => !isSubmodule);
    const earlier = await this.mostSimilar(files);
    if (earlier) await this.copyFolders(earlier.root, tree.path);
    const now = Date.now();
    const sources = {};
    for (const { path: path2, hash } of files) {
      const [earlierHash, earlierTime = now] = earlier?.sources?.[path2] ?? [];
      const time = hash === earlierHash ? earlierTime : now;
      sources[path2] = [hash, time];
      await setTime(join(tree.path, path2), time);
      if (earlier && earlier === this.head && hash !== earlierHash) await setTime(join(earlier.root, path2), now);
    }
    return sources;
  }
  async mostSimilar(files) {
    const differing = ({ sources }) => files.filter(({ path: path2, hash }) => sources?.[path2]?.[0] !== hash).length;
    const candidates2 = [this.head, await this.stored()].filter((candidate) => candidate !== void 0);
    return candidates2.sort((a, b) => differing(a) - differing(b))[0];
  }
  /** What the user's checkout holds: restored by `actions/cache`, or left by their own build. */
  async stored() {
    const folders = await this.foldersIn(this.checkout);
    if (folders.length === 0) return void 0;
    const all = await Promise.all(folders.map((folder) => readSources(join(this.checkout, folder))));
    const agree = new Set(all.map((sources) => JSON.stringify(sources))).size === 1;
    return { root: this.checkout, sources: agree ? all[0] : void 0 };
  }
  async copyFolders(fromRoot, toRoot) {
    for (const folder of await this.foldersIn(fromRoot)) {
      await copyFolder(join(fromRoot, folder), join(toRoot, folder)).catch((error) => {
        this.log.warn(`Building without the cached ${folder}: ${messageOf(error)}`);
      });
    }
  }
  async foldersIn(root) {
    const present = await Promise.all(this.folders.map((folder) => isPlainFolder(root, folder)));
    return this.folders.filter((_, index) => present[index]);
  }
};
async function readSources(folder) {
  try {
    const { builtAt, sources } = stampSchema.parse(JSON.parse(await readFile(join(folder, STAMP), "utf8")));
    for (const path2 of await readdir(folder, { recursive: true })) {
      const stats = await lstat(join(folder, path2));
      if (stats.isFile() && path2 !== STAMP && stats.mtimeMs > builtAt + TIME_SLACK_MS) return void 0;
    }
    return sources;
  } catch {
    return void 0;
  }
}
async function isUsersOwn(path2) {
  const stats = await lstat(path2).catch(() => void 0);
  return stats !== void 0 && (!stats.isDirectory() || await readSources(path2) === void 0);
}
async function makePlainFolder(root, folder) {
  if (folder === ".") return true;
  if (!await makePlainFolder(root, dirname(folder))) return false;
  await mkdir(join(root, folder)).catch(() => void 0);
  return isPlainFolder(root, folder);
}
async function isPlainFolder(root, folder) {
  const actual = await realpath(join(root, folder)).catch(() => void 0);
  return actual === join(await realpath(root), folder) && (await lstat(actual)).isDirectory();
}
async function copyFolder(from, to) {
  await mkdir(to, { recursive: true });
  const { failed, stderr, shortMessage } = await execa("cp", ["-a", `${from}/.`, to], { reject: false });
  if (!failed) return;
  await rm(to, { recursive: true, force: true });
  throw new Error(stderr.split("\n")[0] || shortMessage);
}
var setTime = (file, time) => lutimes(file, new Date(time), new Date(time)).catch(() => void 0);

// src/build/build-script.ts
import { constants, existsSync, statSync } from "node:fs";
import { copyFile, mkdir as mkdir2 } from "node:fs/promises";
import { dirname as dirname2, isAbsolute, join as join2, normalize } from "node:path";
var SHELLS = ["sh", "bash"];
var commandsOf = (build) => build.split(/[\n;&|()]+/).map(
  (command) => command.replace(/^\s*(\w+=\S*\s+)*/, "").replace(/["']/g, "").split(/\s+/)
);
var inside = (words) => [...new Set(words.map(normalize))].filter((path2) => !isAbsolute(path2) && !/^(\.\.|~|\$)/.test(path2));
function scriptsOf(build) {
  return inside(
    commandsOf(build).flatMap(([first = "", ...rest]) => {
      if (SHELLS.includes(first)) return rest.includes("-c") ? [] : rest.find((word) => /^[^-]/.test(word)) ?? [];
      return first.includes("/") ? first : [];
    })
  );
}
async function missingFiles(build, checkout, tree) {
  const named = inside(commandsOf(build).flat());
  const missing = named.filter((path2) => isFile(join2(checkout.folder, path2)) && !existsSync(join2(tree, path2)));
  const tracked = missing.length > 0 ? await checkout.lines(["ls-files", "-z"], "\0") : [];
  return missing.filter((path2) => tracked.includes(path2));
}
async function lendScripts(scripts, checkout, tree) {
  for (const path2 of scripts) {
    await mkdir2(dirname2(join2(tree, path2)), { recursive: true });
    await copyFile(join2(checkout, path2), join2(tree, path2), constants.COPYFILE_EXCL);
  }
}
function isFile(path2) {
  try {
    return statSync(path2).isFile();
  } catch {
    return false;
  }
}

// src/build/work-tree.ts
import { existsSync as existsSync4 } from "node:fs";
import { copyFile as copyFile2, mkdir as mkdir3, readdir as readdir2, rm as rm2, writeFile as writeFile2 } from "node:fs/promises";
import { join as join5 } from "node:path";

// src/build/git.ts
import { existsSync as existsSync2 } from "node:fs";
import { join as join3 } from "node:path";
var TIMEOUT_MS = 30 * 6e4;
var Git = class {
  constructor(folder, options = {}) {
    this.folder = folder;
    this.options = options;
  }
  folder;
  options;
  /** @throws SetupError with git's own message. */
  async run(args2, { input = "", env, online } = {}) {
    const { credentials, signal } = this.options;
    const inherited = cleanEnvironment();
    const configured = configuration(inherited, online ? credentials : void 0);
    const result = await execa("git", args2, {
      cwd: this.folder,
      input,
      env: { ...inherited, ...env, ...configured, ...trusting(this.folder), GIT_TERMINAL_PROMPT: "0" },
      extendEnv: false,
      reject: false,
      timeout: TIMEOUT_MS,
      ...signal && { cancelSignal: signal }
    });
    if (!result.failed) return result.stdout;
    const cause = result.code === "ENOENT" ? "git is not installed" : result.stderr || result.shortMessage;
    throw new SetupError(`git ${args2.join(" ")} failed in ${this.folder}: ${cause}`);
  }
  /** Undefined if the command fails. */
  async attempt(args2, options) {
    return this.run(args2, options).catch(() => void 0);
  }
  /** @param separator `\0` for a command that is given `-z`. */
  async lines(args2, separator = "\n") {
    return (await this.run(args2)).split(separator).filter(Boolean);
  }
};
function trusting(folder) {
  const named = join3(folder, ".git");
  return process.env["GITHUB_ACTIONS"] === "true" && existsSync2(named) ? { GIT_DIR: named } : {};
}
function configuration(inherited, credentials) {
  const settings = ["core.hooksPath=/dev/null"];
  if (credentials) {
    const server = `${credentials.serverUrl.replace(/\/$/, "")}/`;
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString("base64");
    settings.push(
      // The empty value drops the header that the checkout step may have left, as two would be refused.
      `http.${server}.extraheader=`,
      `http.${server}.extraheader=Authorization: Basic ${basic}`,
      `url.${server}.insteadOf=git@${new URL(server).hostname}:`
    );
  }
  const quoted = settings.map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
  return { GIT_CONFIG_PARAMETERS: [inherited["GIT_CONFIG_PARAMETERS"], ...quoted].filter(Boolean).join(" ") };
}

// src/build/repository.ts
import { resolve } from "node:path";

// src/build/unusable-checkout.ts
import { existsSync as existsSync3 } from "node:fs";
import { join as join4 } from "node:path";
var OLDEST = { major: 2, minor: 18 };
var INSTALL = `Install git ${OLDEST.major}.${OLDEST.minor} or later. In a workflow, do that in a step before actions/checkout, which otherwise downloads the files without their history.`;
async function unusableCheckout(git, refusal) {
  const version = await git.attempt(["--version"]);
  if (version === void 0) return new SetupError(`git is not installed, and crossrule needs it. ${INSTALL}`);
  const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  if (major < OLDEST.major || major === OLDEST.major && minor < OLDEST.minor) {
    return new SetupError(`git ${major}.${minor} is too old for crossrule. ${INSTALL}`);
  }
  if (existsSync3(join4(git.folder, ".git"))) {
    return new SetupError(`git cannot read a commit from the checkout. ${messageOf(refusal)}`);
  }
  return new SetupError(
    `${git.folder} is not a git checkout. Check out the engine's repository there first. In a container job, install git before actions/checkout runs, or that step makes no repository.`
  );
}

// src/build/repository.ts
var Repository = class {
  git;
  history;
  constructor(folder, options) {
    this.git = new Git(folder, options);
  }
  /** Undefined outside a repository. */
  async head() {
    return this.find("HEAD");
  }
  /**
   * The commit that a name stands for, fetched if the checkout lacks it.
   * @param holder A ref of the server that holds the commit, in case it refuses requests by hash.
   */
  async commit(name, holder) {
    await this.git.run(["rev-parse", "--verify", "HEAD^{commit}"]).catch(async (refusal) => {
      throw await unusableCheckout(this.git, refusal);
    });
    if (name.startsWith("-")) throw new SetupError(`${name} is not the name of a branch or a commit.`);
    await this.completeHistory();
    const local = await this.find(name) ?? await this.find(`origin/${name}`);
    if (local !== void 0) return local;
    try {
      await this.fetch(["--no-tags"], name);
      return await this.git.run(["rev-parse", "FETCH_HEAD^{commit}"]);
    } catch (error) {
      if (holder !== void 0) await this.fetch(["--no-tags"], holder).catch(() => void 0);
      const held = await this.find(name);
      if (held !== void 0) return held;
      throw new SetupError(`Cannot find the commit ${name} here or in origin. ${messageOf(error)}`);
    }
  }
  /** Fetches a commit that the checkout lacks, by its hash. A shallow checkout stays shallow if the server allows. */
  async obtain(hash) {
    if (await this.find(hash) === void 0 && await this.isShallow()) {
      await this.fetch(["--no-tags", "--depth=1"], hash).catch(() => void 0);
    }
    if (await this.find(hash) === void 0) await this.commit(hash);
  }
  /** The default branch of `origin`, or else a branch with one of the usual names. */
  async defaultBranch() {
    const remote = await this.git.attempt(["symbolic-ref", "--short", "refs/remotes/origin/HEAD"]);
    if (remote) return remote.replace(/^origin\//, "");
    for (const name of ["main", "master"]) if (await this.find(name)) return name;
    return void 0;
  }
  /** The absolute path of a file in git's own folder. */
  async gitPath(name) {
    return resolve(this.git.folder, await this.git.run(["rev-parse", "--git-path", name]));
  }
  async mergeBase(one, other) {
    const base = await this.git.attempt(["merge-base", one, other]);
    if (base === void 0)
      throw new SetupError(`${shortCommit(one)} and ${shortCommit(other)} share no history in this checkout.`);
    return base;
  }
  /** @param to Default: the files as they are now. */
  async changedFiles(from, to) {
    const range = to === void 0 ? [from] : [from, to];
    return this.git.lines(["diff", "--name-only", "--no-renames", "-z", ...range, "--"], "\0");
  }
  async subject(commit2) {
    return this.git.run(["log", "-1", "--format=%s", commit2]);
  }
  /** Merge bases need the history, and builds that call `git describe` need the tags too. */
  completeHistory() {
    return this.history ??= this.isShallow().then((isShallow) => isShallow ? this.fetch(["--unshallow", "--tags"]) : void 0).catch(() => void 0);
  }
  async isShallow() {
    return await this.git.run(["rev-parse", "--is-shallow-repository"]) === "true";
  }
  fetch(flags, ...refs) {
    const args2 = ["fetch", "--quiet", "--no-recurse-submodules", ...flags, "origin", ...refs];
    return this.git.run(args2, { online: true });
  }
  find(name) {
    return this.git.attempt(["rev-parse", "--verify", "--quiet", `${name}^{commit}`]);
  }
};

// src/build/work-tree.ts
var WorkTree = class {
  constructor(source, log) {
    this.source = source;
    this.log = log;
    this.git = new Git(this.path, source.git.options);
  }
  source;
  log;
  scratch = new Scratch(process.env["RUNNER_TEMP"]);
  path = this.scratch.path;
  git;
  /** Untracked files stay, so that the next build in this tree can be incremental. */
  checkOut(commit2) {
    return checkOut(this.source, this.git, commit2, this.log);
  }
  tracked() {
    return trackedIn(this.git);
  }
  remove() {
    this.scratch.remove();
  }
};
async function checkOut(source, tree, commit2, log) {
  if (!existsSync4(join5(tree.folder, ".git"))) await borrowObjects(source, tree);
  await copyShallowList(source, tree);
  const lfs = await hasLfsContent(source) ? {} : { GIT_LFS_SKIP_SMUDGE: "1" };
  const readTree = ["read-tree", "-u", "--reset", "--no-sparse-checkout", "--no-recurse-submodules", commit2];
  const env = { ...lfs, GIT_INDEX_FILE: join5(tree.folder, ".git/index") };
  await source.git.run(["--work-tree", tree.folder, ...readTree], { env, online: true });
  await tree.run(["update-ref", "--no-deref", "HEAD", commit2]);
  if (!existsSync4(join5(tree.folder, ".gitmodules"))) return;
  const root = await source.git.run(["rev-parse", "--show-toplevel"]);
  for (const { path: path2, hash } of (await trackedIn(tree)).filter(({ isSubmodule }) => isSubmodule)) {
    await tree.attempt(["submodule", "init", "--", path2]);
    const inner = new Git(join5(tree.folder, path2), tree.options);
    if (existsSync4(join5(root, path2, ".git"))) {
      const fetched = new Repository(join5(root, path2), tree.options);
      await fetched.obtain(hash).catch((error) => {
        throw new SetupError(
          `The submodule ${path2} lacks its commit ${shortCommit(hash)}. If it is private, set submodules and fetch-depth: 0 in actions/checkout, which then fetches its history. ${messageOf(error)}`
        );
      });
      await checkOut(fetched, inner, hash, log);
    } else {
      await cloneSubmodule(tree, inner, path2, lfs).catch((error) => {
        log.warn(
          `The submodule ${path2} stays empty. If the build needs it, set submodules in actions/checkout, with a token or key that can read it. ${messageOf(error)}`
        );
      });
    }
  }
}
async function cloneSubmodule(tree, inner, path2, env) {
  const options = { env, online: true };
  const update = ["submodule", "update", "--quiet", "--init", "--recursive", "--force"];
  try {
    await tree.run([...update, "--depth=1", "--", path2], options);
  } catch (error) {
    if (!existsSync4(join5(inner.folder, ".git"))) throw error;
    await inner.attempt(["fetch", "--quiet", "--unshallow", "origin", "+refs/heads/*:refs/remotes/origin/*"], options);
    await tree.run([...update, "--", path2], options);
  }
}
async function trackedIn(tree) {
  return (await tree.lines(["ls-files", "--stage", "-z"], "\0")).map((line) => {
    const [mode, hash = ""] = line.split(" ", 2);
    return { path: line.slice(line.indexOf("	") + 1), hash, isSubmodule: mode === "160000" };
  });
}
async function borrowObjects(source, tree) {
  await mkdir3(tree.folder, { recursive: true });
  await tree.run(["init", "--quiet"]);
  await writeFile2(join5(tree.folder, ".git/objects/info/alternates"), `${await source.gitPath("objects")}
`);
  await copyShallowList(source, tree);
  const tags = await source.git.lines(["for-each-ref", "--format=create %(refname) %(objectname)", "refs/tags"]);
  await tree.run(["update-ref", "--stdin"], { input: tags.map((line) => `${line}
`).join("") });
  const origin = await source.git.attempt(["config", "remote.origin.url"]);
  if (origin) await tree.run(["config", "remote.origin.url", origin.replace(/^(https?:\/\/)[^/]*@/, "$1")]);
}
async function copyShallowList(source, tree) {
  const [from, to] = [await source.gitPath("shallow"), join5(tree.folder, ".git/shallow")];
  await (existsSync4(from) ? copyFile2(from, to) : rm2(to, { force: true }));
}
async function hasLfsContent(source) {
  const stored = await readdir2(await source.gitPath("lfs/objects"), { recursive: true }).catch(() => []);
  return stored.some((path2) => /[0-9a-f]{64}$/.test(path2));
}

// src/build/builds.ts
var canRebuild = ({ build, "engine-path": path2 }) => build !== void 0 && path2 !== void 0 && !isAbsolute2(path2) && !/^(~|\.\.)\//.test(path2);
var buildTimeText = ({ what, seconds: seconds2 }) => `Built ${what} in ${seconds2.toFixed(1)} s.`;
var Builds = class {
  constructor(repository, change2, settings, log, onBuilt) {
    this.repository = repository;
    this.change = change2;
    this.settings = settings;
    this.log = log;
    this.onBuilt = onBuilt;
    this.cache = new BuildCache(repository.git.folder, settings["build-cache"] ?? [], log);
  }
  repository;
  change;
  settings;
  log;
  onBuilt;
  base;
  basePath;
  /** The head's commit, once it has been built in a tree of its own. */
  builtHead;
  trees = [];
  cache;
  /** Whether findings are to be compared with a base, be it usable or not. */
  get wantsBase() {
    const { occasion, target } = this.change;
    return occasion === "review" || target !== void 0 || this.settings["base-engine-path"] !== void 0;
  }
  async buildHead() {
    const { folder } = this.repository.git;
    const { head: head2, holder } = this.change;
    if (head2 !== void 0 && this.settings.build !== void 0) {
      const commit2 = await this.repository.commit(head2, holder);
      const tree = this.newTree();
      const path3 = await this.buildAs("the head", tree, commit2);
      this.builtHead = commit2;
      return { path: path3, commit: commit2, folder: tree.path };
    }
    if (this.settings.build !== void 0) await this.timed("the checkout", () => this.build(folder, "the checkout"));
    const path2 = locate(folder, this.settings["engine-path"]);
    const isFromHere = this.settings.build !== void 0 || isInside(folder, path2);
    return { path: path2, commit: head2 ?? (isFromHere ? await this.repository.head() : void 0), folder };
  }
  async buildBase() {
    const given = this.settings["base-engine-path"];
    if (given !== void 0) return locate(this.repository.git.folder, given);
    this.requireRebuildable("There is no base to compare with", ", or set base-engine-path");
    const commit2 = await this.baseCommit();
    return this.basePath ??= this.buildAs("the base", this.newTree(), commit2);
  }
  /** @throws SetupError unless {@link canRebuild} holds. */
  requireRebuildable(problem, alternative = "") {
    if (canRebuild(this.settings)) return;
    throw new SetupError(`${problem}. Set build and an engine-path inside the checkout${alternative}.`);
  }
  baseCommit() {
    return this.base ??= this.findBase();
  }
  /** Empty where git cannot tell, since these only steer generation. */
  async changedFiles() {
    const { head: head2, holder, before, target } = this.change;
    if (before === void 0 && target === void 0) return [];
    try {
      const to = head2 === void 0 ? void 0 : await this.repository.commit(head2, holder);
      return await this.repository.changedFiles(await this.baseCommit(), to);
    } catch (error) {
      if (error instanceof SetupError) return [];
      throw error;
    }
  }
  newTree() {
    const tree = new WorkTree(this.repository, this.log);
    this.trees.push(tree);
    return tree;
  }
  /** Builds any commit, as bisection does. */
  buildIn(tree, commit2, signal) {
    return this.buildAs("a commit", tree, commit2, signal);
  }
  /**
   * Leaves the head's `build-cache` in the user's checkout. No engine may be running any more.
   * A checkout whose files differ gets nothing: its own next build would take the newer output for up to date.
   */
  async keepCache() {
    if (this.builtHead === void 0 || !this.settings["build-cache"]?.length) return;
    const differing = await this.repository.changedFiles(this.builtHead).catch(() => void 0);
    if (differing?.length === 0) await this.cache.keep();
    else this.log.info("The head's build-cache is not kept, since the checkout's files differ from the head's.");
  }
  removeTrees() {
    for (const tree of this.trees.splice(0)) tree.remove();
  }
  async buildAs(role, tree, commit2, signal) {
    const name = `commit ${shortCommit(commit2)}`;
    await this.timed(`${role} (${shortCommit(commit2)})`, async () => {
      await tree.checkOut(commit2);
      const missing = await this.supplyScripts(tree, name);
      const remedy = missing.length > 0 && role === "the head" ? `It has no ${missing.join(" or ")}, so it may be older than the build's set-up. Rebase the branch` : void 0;
      await this.cache.use(tree, () => this.build(tree.path, name, { remedy, ...signal && { signal } }));
    });
    const path2 = locate(tree.path, this.settings["engine-path"]);
    if (path2 !== void 0 && !isAbsolute2(path2)) {
      throw new SetupError(`The build left no ${path2} in its checkout. Set engine-path to the file that it makes.`);
    }
    return path2;
  }
  /**
   * Lets a commit from before the build script be built, such as the base of the pull request that adds the script.
   * @returns Every file that the build command names and the commit lacks.
   */
  async supplyScripts(tree, name) {
    const { build = "" } = this.settings;
    const { git } = this.repository;
    const missing = await missingFiles(build, git, tree.path);
    const scripts = scriptsOf(build).filter((path2) => missing.includes(path2));
    await lendScripts(scripts, git.folder, tree.path);
    for (const path2 of scripts) this.log.warn(`There is no ${path2} in ${name}, so it is built with the checkout's.`);
    return missing;
  }
  async build(folder, what, options = {}) {
    const { build: command, "build-timeout": timeoutMs } = this.settings;
    const { signal } = this.repository.git.options;
    if (command !== void 0) await runBuild(folder, what, { command, timeoutMs, log: this.log, signal, ...options });
  }
  async timed(what, build) {
    const start = performance.now();
    await build();
    const time = { what, seconds: (performance.now() - start) / 1e3 };
    this.log.info(buildTimeText(time));
    this.onBuilt?.(time);
  }
  async findBase() {
    const { repository } = this;
    const { head: head2 = "HEAD", holder, before, target } = this.change;
    const previous = before === void 0 ? void 0 : await repository.commit(before).catch(() => void 0);
    if (previous !== void 0) return previous;
    if (target === void 0) throw new SetupError("The event names no commit to compare with. Set base.");
    const tip = await repository.commit(head2, holder);
    const base = await repository.mergeBase(tip, await repository.commit(target));
    if (before !== void 0 && base === tip) {
      throw new SetupError(`The commit before the push, ${shortCommit(before)}, is gone. Set base.`);
    }
    return base;
  }
};
function isInside(folder, path2) {
  if (path2 === void 0 || !isAbsolute2(path2)) return false;
  const steps = relative(folder, path2).split(sep);
  return steps[0] !== ".." && !steps.includes("node_modules");
}

// src/report/report.ts
var FORMAT = 1;
var goesBy = ({ name, formerNames = [] }, saved) => saved === name || formerNames.includes(saved);
function createReport(result, context) {
  const { commit: commit2, baseCommit, runUrl: runUrl2, shard: shard2 = { index: 1, count: 1 } } = context;
  const engine = { name: context.engine, ...result.engine, commit: commit2 };
  return {
    ...result,
    engine,
    baseCommit,
    runUrl: runUrl2,
    startedAt: (context.startedAt ?? new Date(Date.now() - result.stats.seconds * 1e3)).toISOString(),
    shards: { indexes: [shard2.index], count: shard2.count },
    findings: regressionsFirst(result.findings.map((finding) => ({ ...finding, engine, runUrl: runUrl2 }))),
    replays: result.replays.map((replay2) => ({ ...replay2, build: engine.build })),
    problems: []
  };
}
function withFirstBad(report, id2, firstBad) {
  return { ...report, findings: report.findings.map((found) => found.id === id2 ? { ...found, firstBad } : found) };
}
var regressionsFirst = (findings) => findings.toSorted((a, b) => Number(isRegression(b)) - Number(isRegression(a)));
function fixedBugs({ replays, findings }) {
  const failing = new Set([...findings, ...replays.filter(({ outcome: outcome2 }) => outcome2 === "fails")].map(({ id: id2 }) => id2));
  const fixed = replays.filter(({ id: id2, outcome: outcome2, base }) => outcome2 === "passes" && base === "fails" && !failing.has(id2));
  return [...new Set(fixed.map(({ id: id2 }) => id2))];
}

// src/report/markdown.ts
var MAX_BODY = 65536;
var longestTicks = (text) => (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
function code(text) {
  const line = oneLine(text) || " ";
  const ticks = "`".repeat(longestTicks(line) + 1);
  const padding = ticks.length > 1 ? " " : "";
  return ticks + padding + line + padding + ticks;
}
function fence(text, highlight = "text") {
  const ticks = "`".repeat(Math.max(3, longestTicks(text) + 1));
  return `${ticks}${highlight.replace(/[^\w+-]/g, "")}
${text.replace(/\n$/, "")}
${ticks}`;
}
var blocks = (...parts) => parts.filter(Boolean).join("\n\n");
var details = (summary, body2) => blocks(`<details><summary>${summary}</summary>`, body2, "</details>");
function bullets(items, max = 50) {
  const shown2 = items.length > max ? [...items.slice(0, max), `and ${items.length - max} more`] : items;
  return shown2.map((item) => `- ${item}`).join("\n");
}
function firstThatFits(limit, versions) {
  let text = "";
  for (const version of versions) {
    text = version();
    if (text.length <= limit) break;
  }
  return text;
}

// src/coverage/coverage.ts
var LIMITING_SETTINGS = ["without", "compiled-share"];
var ascending = (lines2) => [...lines2].sort((a, b) => a - b);
function coverageOf(report, changed, featuresOf) {
  const files = [...report].flatMap(([file, hits]) => {
    const lines2 = ascending(changed ? changed.get(file) ?? [] : hits.keys()).filter((line) => hits.has(line));
    if (lines2.length === 0) return [];
    const [reached, unreached] = [lines2.filter((line) => hits.get(line)), lines2.filter((line) => !hits.get(line))];
    return [{ file, reached, unreached, features: featuresOf(file) }];
  });
  return {
    scope: changed ? "change" : "all",
    files: byName(files),
    unmeasured: [...changed?.keys() ?? []].filter((file) => !report.has(file))
  };
}
var byName = (files) => files.toSorted((a, b) => a.file < b.file ? -1 : 1);
function totalsOf(files) {
  const reached = files.reduce((sum, file) => sum + file.reached.length, 0);
  return { reached, executable: files.reduce((sum, file) => sum + file.unreached.length, reached) };
}
function leastReached(files) {
  const share = ({ reached, unreached }) => reached.length / (reached.length + unreached.length);
  return files.filter(({ unreached }) => unreached.length > 0).sort((a, b) => share(a) - share(b) || b.unreached.length - a.unreached.length);
}
function mergeCoverage(runs) {
  const scope = runs.some((run) => run?.scope === "change") ? "change" : "all";
  const parts = runs.filter((run) => run?.scope === scope);
  const [first] = parts;
  if (!first) return void 0;
  const files = /* @__PURE__ */ new Map();
  for (const file of parts.flatMap((part) => part.files)) files.set(file.file, union(file, files.get(file.file)));
  const unmeasured = parts.map((part) => new Set(part.unmeasured));
  return {
    scope,
    files: byName([...files.values()]),
    unmeasured: first.unmeasured.filter((file) => unmeasured.every((names2) => names2.has(file))),
    off: first.off.filter(({ feature }) => parts.every(({ off }) => off.some((other) => other.feature === feature)))
  };
}
function union(a, b = a) {
  const reached = /* @__PURE__ */ new Set([...a.reached, ...b.reached]);
  return {
    file: a.file,
    reached: ascending(reached),
    unreached: ascending(/* @__PURE__ */ new Set([...a.unreached, ...b.unreached])).filter((line) => !reached.has(line)),
    features: [.../* @__PURE__ */ new Set([...b.features, ...a.features])]
  };
}

// src/report/coverage-advice.ts
var SCARCE_SHARE = 0.01;
var FEW_RULES = 10;
var MAX_NAMED = 5;
function coverageAdvice(files, coverage, report, quote) {
  const known = files.filter(({ features }) => features.length > 0);
  const unknown = files.filter(({ features }) => features.length === 0);
  const groups2 = /* @__PURE__ */ new Map();
  for (const file of known) {
    const advice = adviceOn(file.features, coverage, report, quote);
    groups2.set(advice, [...groups2.get(advice) ?? [], file]);
  }
  const names2 = (group) => listed(
    group.map(({ file }) => quote(file)),
    MAX_NAMED
  );
  const pointer = `No row of ${quote("aim")} says which features lead there. Add one, or set ${quote("corpus")} to programs that run these lines.`;
  return [
    ...[...groups2].map(([advice, group]) => `${names2(group)}: ${advice}`),
    ...unknown.length > 0 ? [`${names2(unknown)}: ${pointer}`] : []
  ];
}
function adviceOn(features, { off }, report, quote) {
  const { stats, switchedOff } = report;
  const counts = new Map(Object.entries(stats.features));
  const countOf = (feature) => counts.get(feature) ?? 0;
  const causeOf2 = (feature) => off.find((each) => each.feature === feature)?.setting ?? (switchedOff.some((each) => each.feature === feature) ? "refused" : void 0) ?? (countOf(feature) < Math.max(FEW_RULES, SCARCE_SHARE * stats.rulesChecked) ? "scarce" : void 0);
  const sentence = (cause, say, show = quote) => {
    const names2 = features.filter((feature) => causeOf2(feature) === cause).map((feature) => show(feature));
    return names2.length > 0 ? [say(listed(names2))] : [];
  };
  const absent = [
    ...sentence("without", (names2) => `${quote("without")} leaves out ${names2}.`),
    ...sentence("compiled-share", (names2) => `${quote("compiled-share")} is 0, which leaves out ${names2}.`),
    ...sentence("refused", (names2) => `The engine refused ${names2} at start-up.`)
  ];
  const withCount = (feature) => `${quote(feature)} (${counted(countOf(feature), "rule")})`;
  const scarce = sentence("scarce", (names2) => `Few rules had ${names2}.`, withCount);
  if (absent.length > 0) return [...absent, ...scarce].join(" ");
  if (scarce.length > 0) return [...scarce, `Raise ${quote("time")} to test more of them.`].join(" ");
  return `Many rules had ${listed(features.map((feature) => quote(feature)))}, so these lines need something else. Name it in ${quote("aim")}, or set ${quote("corpus")} to programs that run them.`;
}

// src/report/coverage.ts
var ROOM = 16e3;
var MAX_ANNOTATIONS = 5;
var MAX_LEAST_REACHED = 15;
var hasCoverageNews = ({ coverage }) => coverage?.scope === "change" && coverage.files.length > 0;
var percentReached = ({ reached, executable }) => `${Math.floor(100 * reached / executable)}%`;
function reachedText({ scope, files, unmeasured }) {
  const totals = totalsOf(files);
  const noun = scope === "change" ? "changed executable line" : "executable line";
  if (totals.executable === 0) return `There is no ${noun}${unmeasured.length > 0 ? " in a measured file" : ""}.`;
  const share = `${totals.reached.toLocaleString("en")} of ${counted(totals.executable, noun)}`;
  const caveat = scope === "change" && totals.reached === 0 ? " This check says nothing about them." : "";
  return `The run reached ${share} (${percentReached(totals)}).${caveat}`;
}
function coverageSection(report) {
  const { coverage } = report;
  if (!coverage) return void 0;
  const version = (files, spans) => () => section(report, coverage, files, spans);
  return firstThatFits(ROOM, [version(30, 20), version(15, 5), version(5, 2), version(0, 0)]);
}
function section(report, coverage, maxFiles, maxSpans) {
  const isChange = coverage.scope === "change";
  const heading = blocks(isChange ? "### Changed lines" : "### Lines reached", reachedText(coverage));
  if (maxFiles === 0) return heading;
  const files = leastReached(coverage.files);
  const shown2 = files.slice(0, isChange ? maxFiles : Math.min(maxFiles, MAX_LEAST_REACHED));
  const link2 = linker(report);
  const item = (file) => {
    const totals = totalsOf([file]);
    if (!isChange) return `${link2(code(file.file), file)}: ${totals.reached} of ${counted(totals.executable, "line")}`;
    const spans = spansOf(file.unreached).map((span) => link2(spanText(span), file, span));
    return `${code(file.file)}: ${file.unreached.length === 1 ? "line" : "lines"} ${listed(spans, maxSpans)}`;
  };
  const more = isChange && files.length > shown2.length ? [`and ${counted(files.length - shown2.length, "more file")}`] : [];
  const unmeasured = coverage.unmeasured.map((file) => code(file));
  return blocks(
    heading,
    shown2.length > 0 && blocks(
      isChange ? "Not reached:" : "The least-reached files:",
      bullets([...shown2.map(item), ...more]),
      "To reach more:",
      bullets(coverageAdvice(shown2, coverage, report, code))
    ),
    unmeasured.length > 0 && `Not measured, since the coverage report has no data on them: ${listed(unmeasured, maxFiles)}.`
  );
}
function linker({ coverage, engine: { commit: commit2 } }) {
  return (text, { file }, span) => {
    if (coverage?.repositoryUrl === void 0 || commit2 === void 0) return text;
    const anchor = span ? `#L${span.start}${span.end > span.start ? `-L${span.end}` : ""}` : "";
    return `[${text}](${coverage.repositoryUrl}/blob/${commit2}/${urlPath(file)}${anchor})`;
  };
}
var urlPath = (file) => file.replace(/[^\w./-]+/g, (text) => Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&"));
function spansOf(lines2) {
  const spans = [];
  for (const line of lines2) {
    const last = spans.at(-1);
    if (last?.end === line - 1) last.end = line;
    else spans.push({ start: line, end: line });
  }
  return spans;
}
var spanText = ({ start, end }) => start === end ? String(start) : `${start}\u2013${end}`;
function coverageAnnotations({ coverage }) {
  if (coverage?.scope !== "change") return [];
  return leastReached(coverage.files).slice(0, MAX_ANNOTATIONS).map(({ file, unreached }) => {
    const spans = spansOf(unreached);
    const { start, end } = spans.reduce((a, b) => b.end - b.start > a.end - a.start ? b : a);
    const lines2 = `${unreached.length === 1 ? "line" : "lines"} ${listed(spans.map(spanText))}`;
    return {
      level: "notice",
      title: "Changed, but not tested",
      message: `No program reached ${lines2} of ${oneLine(file)}.`,
      place: { file: plainText(oneLine(file, 1e3)), startLine: start, endLine: end }
    };
  });
}

// src/report/fixes.ts
function fixesOf(report, issues) {
  const keyOf = (id2) => issues.get(id2)?.number ?? id2;
  const oneForEach = new Map(fixedBugs(report).map((id2) => [keyOf(id2), id2]));
  return [...oneForEach].map(([key, id2]) => {
    const replays = report.replays.filter((replay2) => keyOf(replay2.id) === key);
    const ids = [...new Set(replays.map((replay2) => replay2.id))];
    const passes = (own) => {
      const outcomes = replays.filter((replay2) => replay2.id === own).map(({ outcome: outcome2 }) => outcome2);
      return outcomes.includes("passes") && !outcomes.includes("fails");
    };
    return { id: id2, issue: issues.get(id2), cases: ids.length, passing: ids.filter(passes).length };
  });
}

// src/triage/finding.ts
var KINDS = ["mismatch", "crash", "error", "hang"];
var ORIGINS = ["regression", "preexisting", "unknown"];
var PROOF_REASONS = ["variation", "same-output", "fails-on-both", "other-facts", "same-crash"];
var OUTCOMES = ["fails", "passes", "inconclusive"];

// src/report/explain.ts
var MAX_NAMED2 = 3;
var COMPARED_WITH = {
  ire: "its rules run one at a time",
  unhinted: "its rules run one at a time",
  "known-answer": "its known answer",
  base: "its known answer",
  "split-rule": "its one rule run in small steps"
};
function explanation(finding, dialect, quote) {
  const { kind, blame, flaky, reruns, stack, partlyReduced } = finding;
  const needs = partlyReduced && !finding.case.oracle ? [] : finding.needs;
  const it = `The ${kind === "mismatch" ? "difference" : kind}`;
  const without = needs.slice(0, 10).map((name) => `without ${quote(name)}`);
  return [
    symptom(finding, dialect, quote),
    stack && `The top of its stack is ${stack.slice(0, MAX_NAMED2).map(quote).join(", called from ")}.`,
    finding.case.expected && finding.source.kind === "generated" && "The known answer is the base build's, and crossrule's own evaluation of the rule agrees with it.",
    without.length > 0 && `${it} goes away ${without.join(", and ")}.`,
    blame.length > 0 && `${without.length > 0 ? "It also" : it} goes away with ${blame.length > 1 ? "any one of " : ""}${listed(blame.map(quote))} switched off.`,
    flaky && (reruns.failed < reruns.total ? `It is flaky: it showed in ${reruns.failed} of ${counted(reruns.total, "re-run")}.` : "It is flaky: it did not show in every run.")
  ].filter(Boolean).join(" ");
}
function symptom(finding, dialect, quote) {
  const row = failingRow(finding.table);
  if (finding.kind === "mismatch") return mismatch(row, COMPARED_WITH[oracleNameOf(finding.case)], dialect, quote);
  const verb = { crash: "crashes on", error: "gives an error for", hang: "gives no answer within the time limit for" }[finding.kind];
  const said = finding.message ? ` Its message, with names and numbers masked, is ${quote(finding.message.replace(/\.$/, ""))}.` : "";
  if (row && !row.optimized) return `${dialect.title} ${verb} a rule that runs alone.${said}`;
  if (finding.case.oracle === "unhinted")
    return `${dialect.title} ${verb} the whole program, although it answers for the same program without its hints.${said}`;
  const contrast = row?.references.length ? ", although it answers for its rules run one at a time" : "";
  return `${dialect.title} ${verb} the whole program${contrast}.${said}`;
}
function mismatch(row, other, dialect, quote) {
  if (row?.optimized?.answer.kind !== "rows") return `The whole program disagrees with ${other}.`;
  const { program, answer: answer2 } = row.optimized;
  const actual = new Map(Object.entries(answer2.rows));
  const differing = Object.entries(row.expected).map(([relation, expected]) => {
    const got = actual.get(relation) ?? [];
    return { relation, extra: difference(got, expected), missing: difference(expected, got) };
  }).filter(({ extra, missing }) => extra.length + missing.length > 0);
  const [first] = differing;
  if (!first) return `The whole program disagrees with ${other}.`;
  const names2 = listed(differing.map(({ relation }) => quote(relation)));
  const facts = (tuples2) => namedFacts(program, first.relation, tuples2, dialect, quote);
  return [
    differing.length > 1 ? `Relations ${names2} differ` : `Relation ${names2} differs`,
    ` between the whole program and ${other}.`,
    first.extra.length > 0 ? ` Only the whole program derives ${facts(first.extra)}.` : "",
    first.missing.length > 0 ? ` The whole program lacks ${facts(first.missing)}.` : ""
  ].join("");
}
function namedFacts(program, relation, tuples2, dialect, quote) {
  const named = tuples2.slice(0, MAX_NAMED2).map((tuple) => quote(dialect.syntax.printFacts(program, relation, [tuple]).trim().replace(/\.$/, "")));
  return listed(tuples2.length > MAX_NAMED2 ? [...named, `${tuples2.length - MAX_NAMED2} more`] : named);
}
function buildName({ commit: commit2, version }, { title }, quote) {
  if (commit2) return `${title} at ${quote(shortCommit(commit2))}`;
  return version && version !== "unknown" ? `${title} ${quote(version)}` : title;
}
function provenance(finding, dialect, quote) {
  const { engine, reruns, original: original2, partlyReduced } = finding;
  const [before, after] = [original2.rules.length, finding.case.program.rules.length];
  const size = before > after ? `reduced from ${counted(before, "rule")} to ${after}` : counted(after, "rule");
  return [
    buildName(engine, dialect, quote) + (engine.build ? ` (${quote(engine.build)})` : ""),
    `failed ${reruns.failed} of ${counted(reruns.total, "re-run")}`,
    partlyReduced ? `${size}, only partly reduced` : size,
    sourceText(finding.source, quote)
  ];
}
function sourceText(source, quote) {
  switch (source.kind) {
    case "generated":
      return `seed ${source.seed}, case ${source.index}`;
    case "file":
      return `from ${quote(source.path)}`;
    case "startup":
      return `from the start-up check of ${quote(source.feature)}`;
    case "replay":
      return "from the stored case of a known bug";
  }
}
var firstBadText = (commits2) => commits2.length === 1 ? `The first bad commit is ${listed(commits2)}.` : `Some commits could not be tested, so the first bad commit is one of ${listed(commits2, 20)}.`;

// src/report/hidden-block.ts
import { deflateRawSync, inflateRawSync } from "node:zlib";

// src/report/schema/program.ts
var identifier = external_exports.string().max(500).regex(IDENTIFIER);
var builtIn = external_exports.string().regex(/^[A-Za-z_][\w.-]{0,99}$/);
var position = external_exports.int().nonnegative();
var isFloatText = (text) => text === NEGATIVE_NAN.text || float(Number(text)).text === text;
var node = (kind, shape) => external_exports.strictObject({ kind: external_exports.literal(kind), ...shape });
var value = external_exports.lazy(
  () => external_exports.discriminatedUnion("kind", [
    node("number", { text: external_exports.string().regex(/^(0|-?[1-9]\d{0,39})$/) }),
    node("unsigned", { text: external_exports.string().regex(/^(0|[1-9]\d{0,39})$/) }),
    node("float", { text: external_exports.string().refine(isFloatText, "not a float in its shortest spelling") }),
    node("bool", { text: external_exports.enum(["true", "false"]) }),
    node("symbol", { text: external_exports.string() }),
    node("null", {}),
    node("list", { items: external_exports.array(value) }),
    node("branch", { name: identifier, items: external_exports.array(value) })
  ])
);
var tuples = external_exports.array(external_exports.array(value));
var type = external_exports.union([external_exports.enum(PRIMITIVES), external_exports.templateLiteral(["type:", external_exports.string().regex(IDENTIFIER)])]);
var types = external_exports.array(type);
var declaration = external_exports.discriminatedUnion("kind", [
  node("subtype", { name: identifier, of: type }),
  node("union", { name: identifier, members: types.min(1) }),
  node("record", { name: identifier, fields: types }),
  node("adt", { name: identifier, branches: external_exports.array(external_exports.strictObject({ name: identifier, fields: types })) }),
  node("domain", { name: identifier, size: external_exports.number().positive().refine(Number.isInteger) }),
  node("bitvector", { name: identifier, bits: external_exports.int().min(1).max(1024) })
]);
var term = external_exports.lazy(
  () => external_exports.discriminatedUnion("kind", [
    node("variable", { name: identifier }),
    node("wildcard", {}),
    node("constant", { value }),
    node("call", { name: builtIn, args }),
    node("cast", { type, args: external_exports.tuple([term]) }),
    node("pack", { branch: identifier.optional(), args }),
    node("aggregate", { name: builtIn, args, body }),
    node("fold", { name: builtIn, args: external_exports.tuple([term]) })
  ])
);
var args = external_exports.array(term);
var literal = external_exports.lazy(
  () => external_exports.discriminatedUnion("kind", [
    node("atom", { relation: identifier, args, negated: external_exports.boolean() }),
    node("compare", { op: external_exports.enum(COMPARATORS), left: term, right: term }),
    node("test", { name: builtIn, args, negated: external_exports.boolean() }),
    node("member", { item: term, list: term }),
    node("or", { branches: external_exports.array(body) })
  ])
);
var body = external_exports.array(literal);
var head = external_exports.object({ relation: identifier, args });
var programSchema = external_exports.strictObject({
  language: builtIn,
  types: external_exports.array(declaration),
  relations: external_exports.array(
    external_exports.strictObject({
      name: identifier,
      columns: types,
      facts: tuples,
      equivalence: external_exports.boolean().optional(),
      choice: external_exports.array(external_exports.array(position)).optional(),
      limit: external_exports.strictObject({
        order: external_exports.array(external_exports.strictObject({ column: position, descending: external_exports.boolean() })).min(1),
        offset: position.optional(),
        count: position.optional()
      }).optional()
    })
  ),
  rules: external_exports.array(
    external_exports.discriminatedUnion("kind", [
      node("derive", { heads: external_exports.array(head).min(1), body }),
      node("subsume", { dominated: head, dominator: head, body })
    ])
  ),
  outputs: external_exports.array(identifier),
  hints: external_exports.array(
    external_exports.strictObject({
      name: builtIn,
      relation: identifier.optional(),
      rule: position.optional(),
      value: external_exports.string().max(2e3).regex(new RegExp("^\\P{Cc}*$", "u")).optional(),
      // No printer passes this on without parsing it.
      text: external_exports.string().optional()
    })
  )
}).superRefine(
  (program, context) => {
    const [message] = inconsistencies(program);
    if (message) context.addIssue({ code: "custom", message });
  },
  { when: ({ issues }) => issues.length === 0 }
);
function* inconsistencies(program) {
  const arities = new Map(program.relations.map(({ name, columns }) => [name, columns.length]));
  if (arities.size < program.relations.length) yield "a relation is declared twice";
  for (const { name, columns, facts, choice = [] } of program.relations) {
    if (facts.some((fact) => fact.length !== columns.length)) yield `a fact of ${name} has the wrong arity`;
    if (choice.flat().some((column) => column >= columns.length)) yield `a choice domain of ${name} is out of range`;
  }
  const atoms = program.rules.flatMap((rule) => [...headsOf(rule), ...readsOf(rule).map(({ atom }) => atom)]);
  const named = [...atoms, ...program.hints].flatMap(({ relation }) => relation ?? []);
  for (const name of [...program.outputs, ...named]) if (!arities.has(name)) yield `relation ${name} is not declared`;
  for (const { relation, args: args2 } of atoms) {
    if (arities.get(relation) !== args2.length) yield `relation ${relation} is used with the wrong arity`;
  }
  if (program.hints.some(({ rule = -1 }) => rule >= program.rules.length))
    yield "a hint names a rule that is not there";
  const known = new Set(program.types.map(({ name }) => declared(name)));
  const used = [
    ...program.relations.flatMap(({ columns }) => columns),
    ...program.types.flatMap(mentionedTypes),
    ...program.rules.flatMap(termsOf).flatMap((part) => part.kind === "cast" ? [part.type] : [])
  ];
  for (const name of used) if (!isPrimitive(name) && !known.has(name)) yield `${name} is not declared`;
}

// src/report/schema/finding.ts
var id = external_exports.string().regex(/^[0-9a-f]{12}$/);
var commit = external_exports.string().regex(/^[0-9a-f]{7,64}$/);
var commits = external_exports.array(commit).min(1).max(1e3).readonly();
var count = external_exports.int().nonnegative();
var seconds = external_exports.number().nonnegative();
var label = external_exports.string().max(1e3);
var labels = external_exports.array(label).max(200);
var runUrl = external_exports.string().max(500).regex(/^https?:\/\/[\w.:-]+(\/[\w-][\w.-]*\/[\w.-]+)\/actions\/runs\/\d+(\/attempts\/\d+)?$/).optional().catch(void 0);
var testedSchema = external_exports.object({ name: label, version: label, build: label, commit: commit.optional() });
var caseSchema = external_exports.strictObject({
  program: programSchema,
  engineArgs: labels,
  oracle: external_exports.enum(ORACLE_NAMES).optional(),
  expected: tuples.optional()
});
var rows = external_exports.record(identifier, tuples);
var answer = external_exports.discriminatedUnion("kind", [
  external_exports.object({ kind: external_exports.literal("rows"), rows }),
  external_exports.object({ kind: external_exports.literal("rejected"), reason: external_exports.enum(REJECTIONS), message: external_exports.string() }),
  external_exports.object({ kind: external_exports.literal("crashed"), message: external_exports.string() }),
  external_exports.object({ kind: external_exports.literal("timedOut") })
]);
var exchange = external_exports.object({ program: programSchema, answer });
var findingSchema = external_exports.object({
  id,
  fingerprint: id,
  kind: external_exports.enum(KINDS),
  origin: external_exports.enum(ORIGINS),
  exposed: external_exports.literal(true).optional(),
  proof: external_exports.object({ reason: external_exports.enum(PROOF_REASONS), program: programSchema, head: answer, base: answer }).optional(),
  flaky: external_exports.boolean(),
  reruns: external_exports.object({ failed: count, total: count }),
  hits: count,
  firstSeenSeconds: seconds,
  features: labels,
  blame: labels,
  message: external_exports.string().optional(),
  stack: labels.optional(),
  needs: labels,
  traits: external_exports.object({ families: labels, marks: labels, features: labels }).optional(),
  source: external_exports.discriminatedUnion("kind", [
    external_exports.object({ kind: external_exports.literal("generated"), seed: count, index: count }),
    external_exports.object({ kind: external_exports.literal("file"), path: external_exports.string() }),
    external_exports.object({ kind: external_exports.literal("startup"), feature: label }),
    external_exports.object({ kind: external_exports.literal("replay") })
  ]),
  partlyReduced: external_exports.boolean(),
  case: caseSchema,
  original: programSchema,
  table: external_exports.array(
    external_exports.object({ references: external_exports.array(exchange), optimized: exchange.optional(), expected: rows, failed: external_exports.boolean() })
  ),
  engine: testedSchema,
  runUrl,
  firstBad: commits.optional()
});
var findingFileSchema = external_exports.looseObject({ format: external_exports.literal(FORMAT) }).transform((file) => file).pipe(findingSchema);

// src/report/schema/parse.ts
var MAX_DEPTH = 600;
var newerFormat = (format) => `it has format ${format}, and this release reads format ${FORMAT}; update crossrule`;
function parseJson(text, schema) {
  let data;
  try {
    data = JSON.parse(text);
  } catch {
    throw new SetupError("it is not valid JSON, and may be cut short");
  }
  if (isTooDeep(data)) throw new SetupError(`it is nested more than ${MAX_DEPTH} levels deep`);
  const format = external_exports.object({ format: external_exports.int() }).safeParse(data).data?.format ?? FORMAT;
  if (format > FORMAT) throw new SetupError(newerFormat(format));
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const where = issue?.path.length ? ` at ${issue.path.join(".")}` : "";
  throw new SetupError(plainText(oneLine(`it is not as crossrule writes it${where} (${issue?.message ?? ""})`)));
}
function isTooDeep(data) {
  const isNode = (value2) => typeof value2 === "object" && value2 !== null;
  let level = [data].filter(isNode);
  for (let depth = 0; level.length > 0; depth++) {
    if (depth >= MAX_DEPTH) return true;
    level = level.flatMap((node2) => Object.values(node2).filter(isNode));
  }
  return false;
}

// src/report/hidden-block.ts
var MAX_RECORD_BYTES = 4 * 1024 * 1024;
var MAX_FINGERPRINTS = 20;
var MAX_CASES = 40;
var storedCaseSchema = external_exports.object({
  id,
  /** The fingerprints that releases have computed for this case. */
  fingerprints: external_exports.array(id).max(MAX_FINGERPRINTS).readonly(),
  /** The kind of build that the case fails on. */
  build: label,
  kind: external_exports.enum(KINDS),
  flaky: external_exports.boolean(),
  message: external_exports.string().optional(),
  /** Absent if it would not fit. */
  case: caseSchema.optional(),
  firstBad: commits.optional(),
  /** Set once the case has failed on the default branch or on a base, with that commit if it is known. */
  existedAt: external_exports.object({ commit: commit.optional() }).optional(),
  /** In a shared issue: the case passed when it was last replayed to an answer. */
  passes: external_exports.literal(true).optional(),
  /** In a shared issue: what the text of the case is rendered from. Absent if it would not fit. */
  finding: findingSchema.optional().catch(void 0)
});
var recordSchema = storedCaseSchema.extend({
  engine: label,
  /** Set while the bug has not been seen on the default branch. */
  onlyIn: external_exports.union([external_exports.strictObject({ pullRequest: external_exports.int().positive() }), external_exports.strictObject({ branch: label })]).optional(),
  /** The origin of the findings that were filed. With `regression`, the issue is shared by those of one change. */
  origin: external_exports.enum(ORIGINS).optional(),
  /** In a shared issue: the commit and the side branch that were under test when it was opened. */
  openedFor: external_exports.object({ commit: commit.optional(), branch: label.optional() }).optional(),
  /** In a shared issue: the title that crossrule last wrote. */
  title: label.optional(),
  /** In a shared issue: the latest run on its pull request or side branch that judged its cases. */
  lastRun: external_exports.object({ startedAt: external_exports.iso.datetime(), commit: commit.optional() }).optional(),
  others: external_exports.array(storedCaseSchema).max(MAX_CASES).readonly().optional()
});
var BLOCK = /^<!-- crossrule:bug format=(\d{1,4}) id=([0-9a-f]{12}) (.*)-->[ \t]*$/gm;
function storedCaseOf(finding) {
  const { id: id2, fingerprint, engine, kind, flaky, message, firstBad } = finding;
  return { id: id2, fingerprints: [fingerprint], build: engine.build, kind, flaky, message, case: finding.case, firstBad };
}
var recordOf = (finding) => ({
  ...storedCaseOf(finding),
  engine: finding.engine.name
});
function splitRecord(record) {
  const { engine, onlyIn, origin, openedFor, title, lastRun, others = [], ...first } = record;
  return { facts: { engine, onlyIn, origin, openedFor, title, lastRun }, cases: [first, ...others] };
}
function joinRecord(facts, [first, ...others]) {
  if (!first) throw new Error("An issue needs at least one case.");
  return { ...first, ...facts, others: others.length > 0 ? others : void 0 };
}
function knownBugOf({ id: id2, kind, flaky, message, case: stored }) {
  return stored && { id: id2, kind, flaky, message, case: stored };
}
function hiddenBlock(record) {
  const data = deflateRawSync(JSON.stringify(record)).toString("base64");
  return `<!-- crossrule:bug format=${FORMAT} id=${record.id} data=${data} -->`;
}
var fitsBlock = (record, limit) => Buffer.byteLength(JSON.stringify(record)) <= MAX_RECORD_BYTES && hiddenBlock(record).length <= limit;
var lastBlock = (body2) => [...body2.matchAll(BLOCK)].at(-1);
function readHiddenBlock(body2) {
  const [, format, id2, rest = ""] = lastBlock(body2) ?? [];
  if (!id2) return void 0;
  if (Number(format) > FORMAT) return { id: id2, problem: newerFormat(Number(format)) };
  try {
    const record = parseJson(inflate(rest), recordSchema);
    return record.id === id2 ? { id: id2, record } : { id: id2, problem: "its data belongs to another id" };
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return { id: id2, problem: error.message };
  }
}
function inflate(attributes) {
  try {
    const data = Buffer.from(/^data=(\S+)/.exec(attributes)?.[1] ?? "", "base64");
    return inflateRawSync(data, { maxOutputLength: MAX_RECORD_BYTES }).toString();
  } catch {
    throw new SetupError("its data is cut short, altered or too large");
  }
}
function replaceHiddenBlock(body2, record) {
  const block = lastBlock(body2);
  if (!block) return `${body2}

${hiddenBlock(record)}`;
  return body2.slice(0, block.index) + hiddenBlock(record) + body2.slice(block.index + block[0].length);
}
function textAfterBlock(body2) {
  const block = lastBlock(body2);
  return block ? body2.slice(block.index + block[0].length).trim() : "";
}

// src/report/table.ts
var HEADINGS = [
  "iteration",
  "P<sup>ref</sup><sub>n</sub>",
  "Facts<sup>ref</sup>",
  "P<sup>opt</sup><sub>n</sub>",
  "Facts<sup>opt</sup>"
];
var EMPTY = "-";
function iterationTable(finding, dialect, from = 0) {
  const head2 = `<tr>${HEADINGS.map((heading) => `<th>${heading}</th>`).join("")}</tr>`;
  const rows2 = finding.table.slice(from).map((row, index) => tableRow(row, from + index, finding, dialect));
  return ["<table>", head2, ...rows2, "</table>"].join("\n");
}
var inputFiles = ({ files }) => blocks(
  ...Object.entries(files).map(
    ([name, text]) => text ? `${code(name)}:

${fence(text)}` : `${code(name)}, empty`
  )
);
function tableRow(row, index, finding, dialect) {
  const { optimized } = row;
  const optimizedCells = optimized ? [
    programWithInputs(listingOf(optimized.program, dialect, finding.case.engineArgs)),
    answerCell(optimized, dialect)
  ] : ["not run", "not run"];
  const cells = [...referenceCells(row, finding, dialect), ...optimizedCells].map(cell);
  return ["<tr>", `<td>${row.failed ? `<b>${index}</b> \u2260` : index}</td>`, ...cells, "</tr>"].join("\n");
}
function referenceCells({ references, optimized, expected }, finding, dialect) {
  if (references.length === 0 && optimized) {
    const facts = factsText(optimized.program, expected, dialect);
    const source = finding.case.expected ? "none: the answer is known" : "none besides those of earlier rows";
    return [source, facts ? fence(facts, listingOf(optimized.program, dialect).highlight) : EMPTY];
  }
  const numbered = (parts) => blocks(
    ...parts.map((part, at) => parts.length > 1 ? `(${at + 1})${part === EMPTY ? " " : "\n\n"}${part}` : part)
  );
  return [
    numbered(references.map(({ program }) => programWithInputs(listingOf(program, dialect)))),
    numbered(references.map((exchange2) => answerCell(exchange2, dialect)))
  ];
}
function answerCell({ program, answer: answer2 }, dialect) {
  const text = answerText(program, answer2, dialect);
  if (answer2.kind !== "rows") return fence(wrapped(text));
  return text ? fence(text, listingOf(program, dialect).highlight) : EMPTY;
}
var wrapped = (message) => message.replace(/(?=.{51})(.{1,50}|\S+) /g, "$1\n");
function programWithInputs(listing) {
  const options = listing.options.length > 0 && `with ${code(shellCommand(listing.options))}`;
  return blocks(fence(listing.text, listing.highlight), options, inputFiles(listing));
}
var cell = (content) => content.includes("\n") ? blocks("<td>", content, "</td>") : `<td>${content}</td>`;

// src/report/proof.ts
var REASONS = {
  variation: "A variation of the case fails in the same way on the base and on the change.",
  "same-output": "The base gives the same answer for the whole program. Only a reference answer differs.",
  "fails-on-both": "The base fails this case too, in another way.",
  "same-crash": "Another program crashes the base and the change at the same place, under the same hints.",
  "other-facts": "With other facts, the base fails the same rules too, in another way."
};
var proofReason = ({ reason }) => REASONS[reason];
function proofText(finding, { program, head: head2, base }, dialect) {
  const row = failingRow(finding.table);
  const listing = listingOf(program, dialect, row && !row.optimized ? [] : finding.case.engineArgs);
  const answered = (build, answer2) => {
    const text = answerText(program, answer2, dialect);
    if (!text) return `${build} derives nothing.`;
    return blocks(`${build} gives:`, fence(text, answer2.kind === "rows" ? listing.highlight : void 0));
  };
  return blocks(programWithInputs(listing), answered("The base", base), answered("The change", head2));
}

// src/report/issue.ts
var MAX_NEW_BODY = MAX_BODY - 1e3;
var LEGEND = details(
  "How to read the table",
  "P<sup>ref</sup> runs the iteration's new rule alone, on the facts derived so far, so nothing can be optimised across rules. P<sup>opt</sup> is the whole program up to that rule. Both run on the same engine and should agree; either may be the wrong one. A recursive rule runs alone round by round, with its head renamed to end in <code>_new</code>, and the table shows the last round."
);
var SPLIT_LEGEND = details(
  "How to read the table",
  "P<sup>opt</sup> has one rule. Each P<sup>ref</sup> does one step of that rule, on the facts of the steps before it. All ran on the same engine, and crossrule's own evaluation of the rule agrees with the last step."
);
function issueBody(finding, dialect, options = {}) {
  const record = { ...recordOf(finding), ...options };
  const versions = descriptions(finding, dialect, "### Reproduce", options.onlyIn);
  const withBlock = (block) => (version) => () => `${blocks(version(), block)}
`;
  const full = withBlock(hiddenBlock(record));
  const caseless = withBlock(hiddenBlock({ ...record, case: void 0 }));
  return firstThatFits(MAX_NEW_BODY, [
    ...versions.slice(0, -1).map(full),
    ...versions.slice(-2, -1).map(caseless),
    ...versions.slice(-1).flatMap((version) => [full(version), caseless(version)])
  ]);
}
var placeText = (onlyIn) => "pullRequest" in onlyIn ? `in pull request #${onlyIn.pullRequest}` : `on the branch ${code(onlyIn.branch)}`;
var issueText = (finding, dialect, limit, onlyIn) => firstThatFits(limit, descriptions(finding, dialect, "### Reproduce", onlyIn));
var findingSection = (finding, dialect, limit) => firstThatFits(limit, descriptions(finding, dialect, "**Reproduce**").slice(2));
function descriptions(finding, dialect, heading, onlyIn) {
  const { table, firstBad, runUrl: runUrl2, proof } = finding;
  const place = onlyIn && `So far this case has been seen only ${placeText(onlyIn)}.`;
  const legend = table.some((row) => row.references.length > 0) && !finding.case.expected && (finding.case.oracle === "split-rule" ? SPLIT_LEGEND : LEGEND);
  const opening2 = blocks(
    explanation(finding, dialect, code),
    [place, firstBad && firstBadText(firstBad)].join(" ").trim()
  );
  const footer = [...provenance(finding, dialect, code), ...runUrl2 ? [`[run](${runUrl2})`] : []].join(" \xB7 ");
  const elsewhere = (what) => `${what} too long for this page: see ${code(`findings/${finding.id}`)} in the run's results.`;
  const whyOld = proof && `**Why this is an old bug.** ${proofReason(proof)}`;
  const withTable = (from) => blocks(
    opening2,
    table.length > 0 && iterationTable(finding, dialect, from),
    from > 0 && elsewhere("The earlier rows are"),
    heading,
    reproduce(finding, dialect, true),
    whyOld,
    proof && proofText(finding, proof, dialect),
    footer
  );
  return [
    () => blocks(withTable(0), original(finding, dialect), legend),
    () => blocks(withTable(0), elsewhere("The program before reduction is"), legend),
    () => withTable(0),
    () => withTable(Math.max(0, table.length - 1)),
    () => blocks(opening2, elsewhere("The table is"), heading, reproduce(finding, dialect, false), whyOld, footer),
    () => blocks(opening2, elsewhere("The program is"), whyOld, footer)
  ];
}
function reproduce(finding, dialect, hasTable) {
  const { listing, side } = reproducerOf(finding, dialect);
  return stepsToRun(listing, dialect, hasTable ? side : void 0);
}
function stepsToRun(listing, dialect, inTable) {
  const file = `bug.${listing.extension}`;
  const save = `Save ${inTable ? `the last ${inTable} program` : "this program"} as ${code(file)}`;
  const files = inputFiles(listing);
  const steps = inTable && !files ? `${save}, then:` : blocks(
    save + (inTable ? "." : ":"),
    !inTable && fence(listing.text, listing.highlight),
    files && `Put its input beside it.

${files}`,
    "Then:"
  );
  return blocks(steps, fence(dialect.syntax.command(file, listing.options), "sh"));
}
function original(finding, dialect) {
  const listing = listingOf(finding.original, dialect, finding.case.engineArgs);
  const command = listing.options.length > 0 && dialect.syntax.command(`original.${listing.extension}`, listing.options);
  return details(
    "The program before reduction",
    blocks(fence(listing.text, listing.highlight), inputFiles(listing), command && fence(command, "sh"))
  );
}

// src/report/adequacy.ts
var ENOUGH = {
  /** A run that the time box ends must have checked the rules of one whole case. */
  rules: 8,
  /** Sound engines have three attempts in four or more end in a checked rule. Below this share, a run fails. */
  checkedShare: 0.25,
  /** Below this one, it warns. */
  warnShare: 0.6,
  /** With fewer attempts than this, their share says nothing. */
  attempts: 20,
  /** The share of its cases that exceptions in crossrule may cost a run. */
  brokenShare: 0.02
};
var checksUnder = (share, { attempts, rulesChecked }) => attempts >= ENOUGH.attempts && rulesChecked < share * attempts;
function shortfallOf(report, quote) {
  const { stats, interrupted, outOfTime } = report;
  const { rulesChecked, brokenCases = 0 } = stats;
  if (report.findings.some(isRegression)) return void 0;
  if (brokenCases > ENOUGH.brokenShare * stats.cases) return brokenText(report, quote);
  if (checksUnder(ENOUGH.checkedShare, stats) && rulesChecked > 0) return lossText(report, quote);
  if (rulesChecked >= (outOfTime ? ENOUGH.rules : 1)) return void 0;
  if (report.findings.some(({ source }) => source.kind === "file")) return void 0;
  const checked = rulesChecked === 0 ? "No rule was checked." : `Only ${counted(rulesChecked, "rule")} could be checked.`;
  if (interrupted) return `${checked} The run was interrupted.`;
  const isLossy = stats.attempts > 2 * rulesChecked || report.invalidMessages.length > 0;
  return `${checked} ${(isLossy ? mainLoss(report, quote) : void 0) ?? "Raise time or cases, or shorten without."}`;
}
function lossesOf(report, quote) {
  const shortfall = shortfallOf(report, quote);
  const losses = [
    ...checksUnder(ENOUGH.warnShare, report.stats) && report.stats.rulesChecked > 0 ? [lossText(report, quote)] : [],
    ...report.stats.brokenCases ? [brokenText(report, quote)] : []
  ];
  return losses.filter((loss) => loss !== shortfall);
}
var faultText = ({ faults = [] }, quote) => `Please report this to crossrule's maintainers: ${faults.slice(0, 3).map(quote).join(", ")}`;
var brokenText = (report, quote) => `An exception in crossrule ended ${report.stats.brokenCases ?? 0} of ${counted(report.stats.cases, "case")}. ` + faultText(report, quote);
function lossText(report, quote) {
  const { rulesChecked, attempts } = report.stats;
  const share = `Only ${rulesChecked.toLocaleString("en")} of ${counted(attempts, "attempt")} ended in a checked rule.`;
  return `${share} ${mainLoss(report, quote) ?? ""}`.trim();
}
var commonest = (counts = {}) => Object.entries(counts).sort(([, a], [, b]) => b - a)[0] ?? ["", 0];
function mainLoss({ stats, invalidMessages }, quote) {
  const [error, errors] = commonest(stats.expectedErrors);
  const [reason, discards] = commonest(stats.discarded);
  const [refusal] = invalidMessages;
  const failures = (stats.endings?.finding ?? 0) + (stats.endings?.hit ?? 0);
  if (refusal !== void 0 && stats.invalidPrograms >= Math.max(discards, failures))
    return `The engine refused programs as ill-formed: ${quote(gistOf(refusal))}`;
  if (failures > discards) return `${counted(failures, "attempt")} met the bugs that are reported.`;
  if (errors > 0 && 2 * errors >= discards)
    return `The engine ended ${counted(errors, "run")} with the error ${quote(error)}.`;
  return discards > 0 ? `${counted(discards, "attempt")} had ${quote(reason)}.` : void 0;
}

// src/report/refused-files.ts
var REFUSED_FOLDER = "refused";
var refusedPrograms = ({ switchedOff, refused = [] }) => [
  ...switchedOff.flatMap(({ program, message }) => program ? { program, message, engineArgs: [] } : []),
  ...refused
];
function refusedFiles(report, dialect) {
  return new Map(
    refusedPrograms(report).flatMap(
      (refused, index) => filesOf(refused, dialect).map(([name, text]) => [`${REFUSED_FOLDER}/${index + 1}/${name}`, text])
    )
  );
}
function filesOf({ program, engineArgs, message }, dialect) {
  const said = ["message.txt", `${printable(message).trimEnd()}
`];
  try {
    const { text, extension, options, files } = listingOf(program, dialect, engineArgs);
    const name = `program.${extension}`;
    return [
      ...Object.entries(files),
      [name, text],
      ["command.txt", `${dialect.syntax.command(name, options)}
`],
      said
    ];
  } catch {
    return [said];
  }
}

// src/report/overview.ts
var bare = (text) => plainText(oneLine(text, 1e3));
var DROPPED = {
  "not-repeated": "did not show again",
  "merely-slow": "timed out, but answered when given longer",
  "slow-on-both": "timed out on the base too",
  "out-of-time": "came too late in the run to be confirmed",
  "no-base": "needed the base to be judged",
  "same-on-base": void 0,
  unproven: void 0
};
var MUCH_TRIAGE = 0.6;
function testedText(report, dialect, quote = bare) {
  const { engine, stats, baseCommit, shards, seed, replays } = report;
  const base = baseCommit ? ` against ${quote(shortCommit(baseCommit))}` : "";
  const time = stats.seconds < 120 ? `${Math.round(stats.seconds)} s` : `${Math.round(stats.seconds / 60)} min`;
  const known = new Set(replays.map(({ id: id2 }) => id2)).size;
  const facts = [
    `${counted(stats.rulesChecked, "rule")} checked in ${counted(stats.cases, "case")}`,
    time,
    `seed ${seed}`,
    shards.count > 1 && `${shards.indexes.length} of ${shards.count} shards`,
    known > 0 && `${counted(known, "known bug")} replayed`
  ];
  return `Tested ${buildName(engine, dialect, quote)}${base}: ${facts.filter(Boolean).join(", ")}.`;
}
function warningsOf(report, quote = bare) {
  const { stats, switchedOff, invalidMessages, baseError, problems } = report;
  const inconclusive = report.replays.filter(({ outcome: outcome2 }) => outcome2 === "inconclusive");
  const features = switchedOff.map(({ feature }) => quote(feature));
  const unused = (report.unusedCorpus ?? []).map(({ path: path2, reason }) => `${quote(path2)} (${quote(reason)})`);
  const lost = Object.keys(stats.lostAnswers ?? {}).map((message) => quote(message));
  const saved = refusedPrograms(report).length;
  const faults = stats.endings?.fault ?? 0;
  const idleModes = (report.changedModes ?? []).filter((mode) => !stats.features[mode]).map((mode) => `the mode ${quote(mode)}`);
  const deaths = stats.deadWorkers ?? 0;
  const triageShare = stats.triageSeconds / (stats.triageSeconds + stats.referenceSeconds + stats.optimizedSeconds);
  const shortfall = shortfallOf(report, quote);
  return [
    shortfall !== void 0 && report.declined.length === 0 && `The run tested too little to pass. ${shortfall}`,
    ...lossesOf(report, quote),
    stats.cases === 0 && report.outOfTime === true && report.findings.length > 0 && "The time went on the start-up check, the known bugs and the triage of their failures. None was left for generated programs.",
    triageShare > MUCH_TRIAGE && report.outOfTime === true && !report.findings.some(isRegression) && `Triage took ${Math.round(100 * triageShare)}% of the engine's time. To test more beside a bug that is met often, put one of its features under "without".`,
    faults > 0 && `An exception in crossrule ended the triage of ${counted(faults, "failure")}. ${faultText(report, quote)}`,
    idleModes.length > 0 && `The change bears on ${listed(idleModes)}, and no rule was checked that way. Raise "time", or see "compiled-share" and "without".`,
    deaths > 0 && `${counted(deaths, "worker")} of crossrule died. ${faultText(report, quote)}`,
    report.interrupted && "The run was interrupted before its time was up.",
    baseError !== void 0 && `There was no base to compare with: ${quote(baseError)}`,
    report.coverageError !== void 0 && `Coverage was not measured: ${quote(report.coverageError)}`,
    ...problems.map((problem) => `Not merged: ${quote(problem)}`),
    features.length > 0 && `Switched off, because the engine refused them or gave no answer at start-up: ${listed(features, 30)}.`,
    // Under `check`, the program is the user's own, and is listed as declined.
    stats.invalidPrograms > 0 && report.declined.length === 0 && `The engine refused ${counted(stats.invalidPrograms, "program")} as ill-formed` + (invalidMessages.length > 0 ? `: ${listed([...new Set(invalidMessages.map(gistOf))].map(quote), 3)}` : "."),
    saved > 0 && report.declined.length === 0 && `The folder ${quote(REFUSED_FOLDER)} of the results has ${counted(saved, "refused program")}, each with the engine's message.`,
    lost.length > 0 && `Some programs were discarded, since their answers could not be read: ${listed(lost, 3)}`,
    unused.length > 0 && `No case could grow on ${counted(unused.length, "program")} of the corpus: ${listed(unused, 10)}.`,
    stats.unconfirmed > 0 && unconfirmedText(stats),
    ...inconclusive.map(
      ({ id: id2, reason }) => `The replay of ${id2} was inconclusive${reason ? `: ${quote(reason)}` : "."}`
    )
  ].filter((warning) => warning !== false);
}
function unconfirmedText({ unconfirmed, dropped = {} }) {
  const reasons = Object.entries(DROPPED).flatMap(([reason, text]) => {
    const count2 = dropped[reason];
    return count2 && text ? [`${count2} ${text}`] : [];
  });
  const why = reasons.length > 0 ? `: ${listed(reasons)}` : "";
  return `${counted(unconfirmed, "failure")} could not be confirmed, and went unreported${why}.`;
}

// src/report/smallest.ts
function smallestFirst(a, b) {
  if (!a.case || !b.case) return Number(!a.case) - Number(!b.case);
  const [one, other] = [a.case.program, b.case.program];
  return Number(a.flaky) - Number(b.flaky) || one.rules.length - other.rules.length || countFacts(one) - countFacts(other);
}

// src/report/title.ts
var MAX_TITLE = 240;
var SYMPTOMS = {
  mismatch: "results differ",
  crash: "crash",
  error: "error",
  hang: "hang"
};
var titleOf = (finding, engine, others = []) => plainText(distinctTitle(finding, engine, others, (text) => text));
var markdownTitle = (finding, engine, others = []) => distinctTitle(finding, engine, others, code);
function sharedTitle(finding, engine, others) {
  const suffix = others > 0 ? `, and ${counted(others, "more shape")}` : "";
  return describe(finding, engine, code, MAX_TITLE - suffix.length) + suffix;
}
var withId = (title, id2) => `${title} [${id2}]`;
var withoutId = (title) => title.replace(/ \[[0-9a-f]{12}\]$/, "");
function distinctTitle(finding, engine, others, quote) {
  const title = describe(finding, engine, quote);
  const shared = others.some((other) => other.id !== finding.id && describe(other, engine, quote) === title);
  return shared ? withId(title, finding.id) : title;
}
function describe({ kind, features, blame, message }, engine, quote, room = MAX_TITLE) {
  const word = (text, max = 60) => quote(oneLine(text.replaceAll("`", "'").replace(/@(?=\w)/g, "@ "), max));
  const words = (names2, max) => listed(
    names2.map((name) => word(name)),
    max
  );
  const symptom2 = `${oneLine(engine, 40)}: ${SYMPTOMS[kind]}`;
  const where = features.length > 0 ? ` with ${words(features, 5)}` : "";
  const pass = blame.length > 0 ? ` (${words(blame, 2)})` : "";
  const said = message ? `: ${word(message, 110)}` : "";
  const versions = [symptom2 + where + pass + said, symptom2 + where + said, symptom2 + pass + said, symptom2 + said];
  return versions.find((title) => title.length <= room) ?? symptom2;
}

// src/report/summary.ts
var MAX_SUMMARY = Math.floor(1024 * 1024 / 3);
var MAX_SECTIONS = 20;
var EXPOSED_PREFACE = "The base does not fail these cases in the same way, but each comes with evidence that its bug is older. They do not count as regressions.";
function jobSummary(report, dialect, issues = /* @__PURE__ */ new Map()) {
  const features = Object.entries(report.stats.features).map(([name, count2]) => `${code(name)} ${count2}`);
  const coverage = features.length > 0 && details("Checked rules with a result, by feature", listed(features, 300));
  const page = { report, dialect, issues, foldsOldBugs: false };
  return `${overview(page, inReadingOrder(report), MAX_SUMMARY, coverage)}
`;
}
function pullRequestComment(report, dialect, issues) {
  const inFull = inReadingOrder(report).filter(
    (finding) => isRegression(finding) || finding.exposed || finding.origin === "unknown" && !issues.has(finding.id)
  );
  const run = report.runUrl !== void 0 && `The job summary is on [the run's page](${report.runUrl}).`;
  return overview({ report, dialect, issues, foldsOldBugs: true }, inFull, MAX_BODY - 500, run);
}
function hasNews(report, old = []) {
  const isNews = ({ id: id2, origin, exposed }) => origin === "regression" || exposed === true || origin === "unknown" && !old.includes(id2);
  return report.findings.some(isNews) || fixedBugs(report).length + report.problems.length > 0 || hasCoverageNews(report);
}
function groupsOf({ findings }) {
  return {
    regressions: findings.filter(isRegression).toSorted(smallestFirst),
    unknown: findings.filter(({ origin }) => origin === "unknown"),
    exposed: findings.filter(({ exposed }) => exposed),
    old: findings.filter(({ origin, exposed }) => origin === "preexisting" && !exposed)
  };
}
var inReadingOrder = (report) => Object.values(groupsOf(report)).flat();
function overview(page, inFull, limit, footer) {
  const most = Math.min(inFull.length, MAX_SECTIONS);
  const version = (sections, room, items) => () => blocks(compose(page, inFull.slice(0, sections), room, items), footer);
  const fewer = Array.from({ length: most }, (_, dropped) => most - dropped);
  return firstThatFits(limit, [
    version(most, limit, 200),
    ...fewer.map((sections) => version(sections, Math.max(limit * 0.8 / sections, limit * 0.2), 50)),
    version(0, 0, 20),
    () => compose(page, [], 0, 3)
  ]);
}
function compose(page, inFull, room, items) {
  const { report, dialect, issues } = page;
  const { regressions, unknown, exposed, old } = groupsOf(report);
  const body2 = (findings, unfolded = Infinity) => {
    const brief = findings.filter((finding) => !inFull.includes(finding)).map((finding) => headline(finding, page));
    const full = findings.filter((finding) => inFull.includes(finding));
    return blocks(...full.map((finding, at) => section2(finding, page, room, at >= unfolded)), bullets(brief, items));
  };
  const part = (heading, text) => text !== "" && blocks(`### ${heading}`, text);
  const severalShapes = regressions.length > 1 && "The change fails in several shapes, which may or may not have one cause.";
  const isLeft = ({ id: id2, partlyReduced }) => partlyReduced && !issues.has(id2);
  const oldBugs = blocks(
    body2(
      old.filter((finding) => !isLeft(finding)),
      0
    ),
    old.some(isLeft) && "These are only partly reduced, so filing them is left to the nightly run:",
    body2(old.filter(isLeft), 0)
  );
  const declined = report.declined.map(
    ({ path: path2, line, reason }) => `${code(line ? `${path2}:${line}` : path2)} ${code(reason)}`
  );
  return blocks(
    `## crossrule: ${verdict(page)}`,
    part("Regressions", blocks(severalShapes, body2(regressions, 1))),
    part(
      report.baseCommit && report.baseError === void 0 ? "Findings of unknown origin" : "Findings not compared with a base",
      body2(unknown)
    ),
    part("Old bugs that this change exposes", exposed.length > 0 ? blocks(EXPOSED_PREFACE, body2(exposed)) : ""),
    part("Fixed by this change", bullets(fixedLines(page), items)),
    part(
      "Old bugs, which the base has too",
      oldBugs && page.foldsOldBugs ? details(counted(old.length, "finding"), oldBugs) : oldBugs
    ),
    part("Declined", bullets(declined, items)),
    "### What was tested",
    testedText(report, dialect, code),
    bullets(warningsOf(report, code), items),
    coverageSection(report)
  );
}
function verdict({ report, issues }) {
  const { regressions, unknown, exposed, old } = groupsOf(report);
  const shapes = ({ length }, noun) => length > 0 && (length === 1 ? `1 ${noun}` : `${length} shapes of ${noun}`);
  const fixes = fixesOf(report, issues);
  const whole = fixes.filter(({ passing, cases }) => passing === cases).length;
  const parts = [
    shapes(regressions, "regression"),
    unknown.length > 0 && counted(unknown.length, "finding"),
    regressions.length + unknown.length === 0 && exposed.length + old.length + fixes.length > 0 && "no regression found",
    whole > 0 && `${counted(whole, "bug")} fixed`,
    fixes.length > whole && `${counted(fixes.length - whole, "bug")} partly fixed`,
    shapes(exposed, "exposed old bug"),
    shapes(old, "old bug")
  ];
  return parts.filter(Boolean).join(", ") || (report.stats.rulesChecked > 0 ? "no finding" : "no rule was checked");
}
var fixedLines = ({ report, issues }) => fixesOf(report, issues).map((fix) => {
  const { id: id2, issue } = fix;
  const name = issue ? `${link(issue)} ${code(issue.title.replaceAll("`", ""))}` : code(id2);
  return fix.passing < fix.cases ? `${name}: only ${fix.passing} of its ${fix.cases} cases pass` : name;
});
var link = ({ number, url }) => `[#${number}](${url})`;
function headline(finding, { report, dialect, issues }) {
  const issue = issues.get(finding.id);
  const notes = [issue ? link(issue) : code(finding.id), seenText(finding.hits)];
  return `${markdownTitle(finding, dialect.title, report.findings)} \xB7 ${notes.join(" \xB7 ")}`;
}
function section2(finding, page, room, folded) {
  const text = findingSection({ ...finding, runUrl: void 0 }, page.dialect, room);
  return blocks(`#### ${headline(finding, page)}`, folded ? details("Table and reproducer", text) : text);
}

// src/support/workflow-event.ts
function payloadOf({ name, payload }, shape) {
  const result = shape.safeParse(payload);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join(".") || "payload";
  throw new SetupError(`The ${name} event has no valid ${field}. Check GITHUB_EVENT_NAME and GITHUB_EVENT_PATH.`);
}

// src/github/refusal.ts
var Refusal = class extends SetupError {
  constructor(cause, message) {
    super(message);
    this.cause = cause;
  }
  cause;
};
function failureOf(error) {
  const { response, errors } = error;
  const status = errors?.[0]?.type === "FORBIDDEN" ? 403 : response?.status;
  const message = messageOf(error).replace(/ - https:\S+/, "").replace(/\s+/g, " ").slice(0, 200);
  return { status, headers: response?.headers ?? {}, message };
}
var isRateLimit = ({ status, headers, message }) => status === 429 || status === 403 && ("retry-after" in headers || headers["x-ratelimit-remaining"] === "0" || /rate limit/i.test(message));
function causeOf(failure2) {
  const { status, message } = failure2;
  if (status === void 0 || status >= 500 || status === 408) return "unanswered";
  if (isRateLimit(failure2)) return "limit";
  if (/\blocked\b/i.test(message)) return "locked";
  if (status === 410 && /\bdeleted\b/i.test(message)) return "missing";
  return { 401: "token", 403: "permission", 404: "missing", 410: "disabled" }[status] ?? "invalid";
}
function refusalOf(error, action, permission) {
  const failure2 = failureOf(error);
  const cause = causeOf(failure2);
  const grant = `"${permission}". Add it under "permissions:" in the workflow`;
  const remedy = {
    token: "The token is wrong or has expired. Pass a valid one. A GitHub App's token lasts an hour, so for a longer run test with mode: run, make the token in the next step, and publish with mode: report.",
    permission: `The token lacks the permission ${grant}.`,
    missing: `Either it does not exist, or the token lacks the permission ${grant}.`,
    disabled: 'Issues are disabled there. Enable them, or set file-issues to "none".',
    locked: "The conversation is locked.",
    limit: 'The rate limit is spent. Publish the results later with "crossrule report".',
    invalid: 'GitHub took the request for invalid. Check the "labels" setting.',
    unanswered: 'GitHub did not answer properly. Publish the results later with "crossrule report".'
  }[cause];
  const answer2 = [failure2.status, failure2.message].filter(Boolean).join(" ");
  return new Refusal(cause, `Could not ${action} (${answer2}). ${remedy}`);
}
async function unless(causes, request) {
  try {
    return await request;
  } catch (error) {
    if (error instanceof Refusal && causes.includes(error.cause)) return void 0;
    throw error;
  }
}

// src/github/time.ts
var isAfter = (time, other) => Date.parse(time ?? "") > Date.parse(other ?? "");

// src/github/repository.ts
async function describeRepository(github) {
  const { data } = await github.ask(
    "read the settings",
    "contents: read",
    () => github.octokit.repos.get({ ...github.where })
  );
  return { fullName: data.full_name, url: data.html_url, defaultBranch: data.default_branch };
}
async function tipOf(github, branch) {
  const asked = github.ask(
    "read a branch",
    "contents: read",
    () => github.octokit.repos.getBranch({ ...github.where, branch })
  );
  return (await unless(["missing"], asked))?.data.commit.sha;
}
async function pullRequestState(github, number, asOf) {
  const asked = github.ask(
    `read pull request #${number}`,
    "pull-requests: read",
    () => github.octokit.pulls.get({ ...github.where, pull_number: number })
  );
  const pull = (await unless(["missing"], asked))?.data;
  if (!pull?.merged) return pull?.state ?? "open";
  return isAfter(pull.merged_at, asOf) ? "open" : "merged";
}
async function findPullRequest(github, head2) {
  const { octokit, where } = github;
  const query = {
    ...where,
    state: "open",
    head: head2.repository.replace(/\/.*/, () => `:${head2.branch}`),
    per_page: 100
  };
  const pulls = await github.ask(
    "list the pull requests",
    "pull-requests: read",
    () => octokit.paginate(octokit.pulls.list, query)
  );
  const isFrom = (repo) => repo?.full_name === head2.repository;
  return pulls.find((pull) => pull.head.sha === head2.commit && isFrom(pull.head.repo))?.number;
}

// src/github/occasion.ts
var headRepository = external_exports.object({ full_name: external_exports.string().optional(), fork: external_exports.boolean().optional() }).nullish();
var pullRequestEvent = external_exports.object({
  number: external_exports.int().optional(),
  pull_request: external_exports.object({ number: external_exports.int().optional(), head: external_exports.object({ repo: headRepository }).optional() }),
  repository: external_exports.object({ full_name: external_exports.string().optional() }).optional()
});
var refEvent = external_exports.union([
  external_exports.object({ ref: external_exports.string() }).transform(({ ref }) => ref),
  external_exports.object({ merge_group: external_exports.object({ head_ref: external_exports.string() }) }).transform((event) => event.merge_group.head_ref)
]);
var workflowRunEvent = external_exports.object({
  workflow_run: external_exports.object({
    event: external_exports.string(),
    head_sha: external_exports.string().regex(/^[0-9a-f]+$/),
    head_branch: external_exports.string().nullish(),
    head_repository: headRepository,
    html_url: external_exports.string().optional()
  })
});
var failedRunEvent = external_exports.object({
  workflow_run: external_exports.object({
    conclusion: external_exports.enum(["failure", "timed_out", "cancelled"]),
    html_url: external_exports.string().optional(),
    run_started_at: external_exports.iso.datetime().optional()
  })
});
function failedRunOf(event) {
  const run = event?.name === "workflow_run" ? failedRunEvent.safeParse(event.payload).data?.workflow_run : void 0;
  return run && { url: run.html_url, startedAt: new Date(run.run_started_at ?? Date.now()).toISOString() };
}
var BRANCH_EVENTS = ["push", "schedule", "workflow_dispatch"];
async function occasionOf(github, repository, event, commit2) {
  if (event?.name === "workflow_run")
    return ofWorkflowRun(github, repository, payloadOf(event, workflowRunEvent).workflow_run);
  if (event?.name.startsWith("pull_request")) {
    const { number, pull_request: pull, repository: home } = payloadOf(event, pullRequestEvent);
    if (home?.full_name !== void 0 && !isSame(home.full_name, repository))
      return { fork: true, onDefaultBranch: false };
    const repo = pull.head?.repo;
    const fork = repo === null || (repo?.full_name === void 0 ? repo?.fork === true : !isSame(repo.full_name, repository));
    return { fork, onDefaultBranch: false, pullRequest: pull.number ?? number };
  }
  if (event?.name === "schedule") return ofBranch(repository, repository.defaultBranch);
  const ref = refEvent.safeParse(event?.payload).data;
  if (ref !== void 0)
    return ofBranch(repository, ref.startsWith("refs/tags/") ? void 0 : ref.replace(/^refs\/heads\//, ""));
  const atTip = commit2 !== void 0 && commit2 === await tipOf(github, repository.defaultBranch);
  return ofBranch(repository, atTip ? repository.defaultBranch : void 0);
}
async function ofWorkflowRun(github, repository, run) {
  const [from, branch, commit2] = [run.head_repository?.full_name, run.head_branch ?? void 0, run.head_sha];
  const common = { fork: from === void 0 || !isSame(from, repository), earlierRun: { commit: commit2, url: run.html_url } };
  if (!common.fork && BRANCH_EVENTS.includes(run.event)) return { ...ofBranch(repository, branch), ...common };
  const pullRequest = from && branch ? await findPullRequest(github, { repository: from, branch, commit: commit2 }) : void 0;
  const elsewhere = pullRequest === void 0 && branch !== repository.defaultBranch ? branch : void 0;
  return { ...common, onDefaultBranch: false, pullRequest, branch: elsewhere };
}
function ofBranch({ defaultBranch }, branch) {
  return branch === defaultBranch ? { fork: false, onDefaultBranch: true } : { fork: false, onDefaultBranch: false, branch };
}
var isSame = (fullName, repository) => fullName.toLowerCase() === repository.fullName.toLowerCase();

// src/publish/bugs.ts
import { isDeepStrictEqual } from "node:util";

// src/github/issues.ts
var isOpen = ({ state }) => state === "open" || state === "reopened";
async function ownIssues(github, after = 0) {
  const creator = await github.identity();
  const { octokit, where } = github;
  const query = { ...where, creator, state: "all", sort: "created", direction: "desc", per_page: 100 };
  const listing = github.ask(
    "list the issues",
    "issues: read",
    () => octokit.paginate(octokit.issues.listForRepo, query, ({ data }, done) => {
      if (data.some(({ number }) => number <= after)) done();
      return data.filter((item) => item.number > after && !item.pull_request && item.user?.login === creator).map(issueOf);
    })
  );
  const issues = await unless(["disabled"], listing) ?? [];
  return [...new Map(issues.map((issue) => [issue.number, issue])).values()].sort((a, b) => a.number - b.number);
}
function createIssue(github, { title, body: body2, labels: labels2 }, after) {
  const request = { ...github.where, title, body: body2, labels: [...labels2], request: { retries: 0 } };
  return github.createOnce(
    () => github.ask(
      "open an issue",
      "issues: write",
      async () => issueOf((await github.octokit.issues.create(request)).data)
    ),
    async () => (await ownIssues(github, after)).find((issue) => issue.title === title)
  );
}
async function updateIssue(github, number, change2) {
  const { state, title, body: body2 } = change2;
  const update = (reason) => github.ask(
    `update issue #${number}`,
    "issues: write",
    () => github.octokit.issues.update({
      ...github.where,
      issue_number: number,
      title,
      body: body2,
      ...reason && { state: reason === "reopened" ? "open" : "closed", state_reason: reason }
    })
  );
  if (state === "duplicate" && await unless(["invalid"], update(state))) return;
  await update(state === "duplicate" ? "not_planned" : state);
}
function issueOf(data) {
  const reason = data.state_reason;
  const closedAs = reason === "not_planned" || reason === "duplicate" ? reason : "completed";
  const openAs = reason === "reopened" ? reason : "open";
  return {
    number: data.number,
    url: data.html_url,
    title: data.title,
    body: data.body ?? "",
    state: data.state === "open" ? openAs : closedAs,
    createdAt: data.created_at,
    closedAt: data.closed_at ?? void 0,
    locked: data.locked,
    comments: data.comments,
    labels: data.labels.map((label2) => typeof label2 === "string" ? label2 : label2.name ?? "")
  };
}

// src/publish/bugs.ts
async function loadBugs(github, engine, after = 0) {
  const issues = await ownIssues(github, after);
  const bugs = issues.flatMap((issue) => {
    const block = readHiddenBlock(issue.body);
    if (!block) return [];
    if ("problem" in block) return [{ issue, cases: [], ids: [block.id], twins: [] }];
    const { facts, cases } = splitRecord(block.record);
    if (!goesBy(engine, facts.engine)) return [];
    return [{ issue, facts: { ...facts, engine: engine.name }, cases, ids: cases.map(({ id: id2 }) => id2), twins: [] }];
  });
  return { bugs: withoutTwins(bugs), newest: issues.at(-1)?.number ?? after };
}
function withoutTwins(all) {
  const rank = ({ issue, facts }) => issue.state === "duplicate" ? 2 : facts?.onlyIn ? 1 : 0;
  const bugs = [];
  const taken = /* @__PURE__ */ new Set();
  for (const bug of all.toSorted((a, b) => rank(a) - rank(b))) {
    const ids = bug.ids.filter((id2) => !taken.has(id2));
    const cases = bug.cases.filter(({ id: id2 }) => ids.includes(id2));
    const at = bugs.findIndex(
      (other) => ids.length === 0 ? other.ids.some((id2) => bug.ids.includes(id2)) : isSecondIssue(bug, other)
    );
    const first = bugs[at];
    if (!first) bugs.push({ ...bug, ids, cases });
    else if (bug.issue.state === "open") {
      const twins = [...first.twins, bug.issue];
      bugs[at] = { ...first, ids: [...first.ids, ...ids], cases: [...first.cases, ...cases], twins };
    }
    for (const id2 of ids) taken.add(id2);
  }
  return bugs.sort((a, b) => a.issue.number - b.issue.number);
}
function isSecondIssue(bug, first) {
  if (!isShared(bug) || !isShared(first) || bug.issue.state !== "open" || !isOpen(first.issue)) return false;
  const changeOf = ({ facts }) => facts?.onlyIn ?? facts?.openedFor?.commit;
  return changeOf(bug) !== void 0 && isDeepStrictEqual(changeOf(bug), changeOf(first));
}
var isShared = ({ facts }) => facts?.origin === "regression";
var isDismissed = ({ issue }) => !isOpen(issue) && issue.state !== "completed";
function matchOf(finding, bugs, { replays }) {
  const { fingerprint, kind } = finding;
  const withId2 = (id2) => {
    const bug = bugs.find(({ ids }) => ids.some((own) => own === id2));
    return bug && id2 !== void 0 ? { bug, id: id2 } : void 0;
  };
  const where = (fits) => withId2(bugs.flatMap(({ cases }) => cases).find(fits)?.id);
  const byFingerprint = () => withId2(replays.find((replay2) => replay2.fingerprint === fingerprint)?.id) ?? withId2(fingerprint) ?? where(({ fingerprints }) => fingerprints.includes(fingerprint));
  return withId2(finding.id) ?? (isRegression(finding) ? void 0 : byFingerprint()) ?? where((stored) => stored.kind === kind && hasCaseOf(stored, finding));
}
var asStored = (subject) => subject && JSON.parse(JSON.stringify({ ...subject, oracle: void 0 }));
var hasCaseOf = (stored, finding) => isDeepStrictEqual(asStored(stored.case), asStored(finding.case));

// src/publish/edit.ts
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";

// src/github/comments.ts
async function findComment(github, thread, marker) {
  return (await ownComments(github, thread)).find(({ body: body2 }) => body2.startsWith(marker));
}
async function writeComment(github, thread, body2, existing) {
  const { octokit, where } = github;
  const write = (request) => github.ask(`comment on #${thread.number}`, `${thread.kind}: write`, request);
  if (existing) {
    await write(() => octokit.issues.updateComment({ ...where, comment_id: existing.id, body: body2 }));
    return;
  }
  await github.createOnce(
    () => write(
      () => octokit.issues.createComment({ ...where, issue_number: thread.number, body: body2, request: { retries: 0 } })
    ),
    async () => (await ownComments(github, thread)).find((comment) => comment.body.trim() === body2.trim())
  );
}
async function ownComments(github, { kind, number }) {
  const login = await github.identity();
  const { octokit, where } = github;
  const comments = await github.ask(
    `list the comments on #${number}`,
    `${kind}: read`,
    () => octokit.paginate(octokit.issues.listComments, { ...where, issue_number: number, per_page: 100 })
  );
  return comments.filter(({ user }) => user?.login === login).map(({ id: id2, body: body2 = "" }) => ({ id: id2, body: body2 }));
}

// src/report/finding-files.ts
var FINDING_FILE = "finding.json";
var describingFiles = (finding, dialect) => /* @__PURE__ */ new Map([
  ["issue.md", issueBody(finding, dialect)],
  [FINDING_FILE, findingJson(finding)]
]);
function findingFiles(finding, dialect) {
  const files = describingFiles(finding, dialect);
  const commands = listingsOf(finding, dialect).map(([stem, listing]) => {
    const name = `${stem}.${listing.extension}`;
    const inputs = Object.entries(listing.files);
    files.set(name, listing.text);
    const apart = inputs.some(([input, text]) => (files.get(input) ?? text) !== text);
    for (const [input, text] of inputs) files.set(apart ? `${stem}/${input}` : input, text);
    if (!apart) return dialect.syntax.command(name, listing.options);
    files.set(`${stem}/${name}`, listing.text);
    return `(cd ${stem} && ${dialect.syntax.command(name, listing.options)})`;
  });
  return files.set("commands.txt", `${commands.join("\n")}
`);
}
function listingsOf(finding, dialect) {
  const { table, original: original2 } = finding;
  const { program, engineArgs } = finding.case;
  const references = table.flatMap((row) => row.references);
  return [
    ["optimized", listingOf(failingRow(table)?.optimized?.program ?? program, dialect, engineArgs)],
    ...references.map((run, index) => [`reference-${index}`, listingOf(run.program, dialect)]),
    ["original", listingOf(original2, dialect, engineArgs)]
  ];
}
function findingJson(finding) {
  const json = (value2) => `${JSON.stringify({ format: FORMAT, ...value2 })}
`;
  const whole = json(finding);
  if (Buffer.byteLength(whole) <= MAX_FILE_BYTES) return whole;
  const relations = finding.original.relations.map((relation) => ({ ...relation, facts: [] }));
  return json({ ...finding, original: { ...finding.original, relations } });
}

// src/report/shared-issue.ts
var MAX_BLOCK = MAX_NEW_BODY / 2;
function sharedIssue(facts, cases, dialect, notes = "") {
  const ordered = cases.toSorted(
    (a, b) => Number(a.passes ?? false) - Number(b.passes ?? false) || smallestFirst(a, b)
  );
  const [first, ...others] = ordered.filter(({ passes }) => !passes).map((stored) => isPrintable(stored, dialect) ? stored : { ...stored, case: void 0, finding: void 0 });
  if (!first) throw new Error("A shared issue needs a failing case to show.");
  const title = sharedTitle(titled(first), dialect.title, others.length);
  const block = blockOf({ ...facts, title }, ordered);
  const limit = MAX_NEW_BODY - block.length - notes.length;
  const passing = ordered.filter(({ passes }) => passes);
  const version = (unfolded, room) => () => blocks(
    caseText(first, dialect, room, (finding) => issueText(finding, dialect, room, facts.onlyIn)),
    others.length > 0 && otherShapes(others, unfolded, dialect, room),
    passing.length > 0 && blocks("### Shapes that passed when last replayed", names(passing, dialect))
  );
  const most = Math.min(others.length, MAX_CASES);
  const fewer = Array.from({ length: most + 1 }, (_, dropped) => most - dropped);
  const text = firstThatFits(limit, [
    version(most, limit),
    ...fewer.map((unfolded) => version(unfolded, Math.max(limit * 0.8 / (unfolded + 1), limit * 0.2))),
    version(0, 0)
  ]);
  return { title, body: `${blocks(text, block, notes)}
` };
}
function blockOf(facts, cases) {
  const savings = [
    (stored) => [{ ...stored, finding: void 0 }],
    (stored) => stored.passes ? [] : [stored],
    (stored) => [{ ...stored, case: void 0 }]
  ];
  let kept = cases.slice(0, MAX_CASES);
  for (const save of savings) {
    for (const last of kept.toReversed()) {
      if (fitsBlock(joinRecord(facts, kept), MAX_BLOCK)) return hiddenBlock(joinRecord(facts, kept));
      kept = kept.flatMap((stored) => stored === last ? save(stored) : [stored]);
    }
  }
  return hiddenBlock(joinRecord(facts, kept));
}
function otherShapes(others, unfolded, dialect, room) {
  const section3 = (stored) => blocks(
    `#### ${nameOf(stored, dialect)}`,
    details(
      "Reproducer",
      caseText(stored, dialect, room, (finding) => findingSection(finding, dialect, room))
    )
  );
  return blocks(
    `### ${counted(others.length, "more shape")}`,
    "The same change has also failed in these ways. They may or may not have the same cause.",
    ...others.slice(0, unfolded).map(section3),
    names(others.slice(unfolded), dialect)
  );
}
function caseText(stored, dialect, room, render) {
  const missing = `The case cannot be shown here: see ${code(`findings/${stored.id}`)} in the results of the run that found it.`;
  if (stored.finding) return render({ ...stored.finding, firstBad: stored.firstBad });
  const steps = stored.case && stepsToRun(listingOf(stored.case.program, dialect, stored.case.engineArgs), dialect);
  return steps && steps.length <= room ? blocks("This issue stores the case without its table.", steps) : missing;
}
function isPrintable({ case: subject, finding }, dialect) {
  try {
    if (subject) listingOf(subject.program, dialect);
    if (finding) findingFiles(finding, dialect);
    return true;
  } catch {
    return false;
  }
}
var titled = (stored) => stored.finding ?? { ...stored, features: [], blame: [] };
var nameOf = (stored, { title }) => `${markdownTitle(titled(stored), title)} \xB7 ${code(stored.id)}`;
var names = (cases, dialect) => bullets(
  cases.map((stored) => nameOf(stored, dialect)),
  MAX_CASES
);

// src/publish/edit.ts
function editFor(issue, { facts, cases }, { dialect }) {
  const block = readHiddenBlock(issue.body);
  if (!block || "problem" in block) return {};
  const before = splitRecord(block.record);
  if (isShared({ facts }) && cases.some(({ passes }) => !passes) && shown(cases) !== shown(before.cases)) {
    const { title, body: body3 } = sharedIssue(facts, cases, dialect, textAfterBlock(issue.body));
    const retitled = facts.title !== void 0 && withoutId(issue.title) !== facts.title;
    if (body3.length <= MAX_BODY) return { title: retitled ? void 0 : title, body: body3 };
  }
  const record = joinRecord(facts, cases);
  if (isSameJson(record, block.record)) return {};
  const body2 = replaceHiddenBlock(issue.body, record);
  return body2.length <= MAX_BODY ? { body: body2 } : {};
}
var shown = (cases) => JSON.stringify(cases.map((stored) => [stored.id, stored.passes, stored.case]));
var isSameJson = (a, b) => isDeepStrictEqual2(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));
async function change(issue, edit, news, publisher) {
  const { github, journal } = publisher;
  const { number } = issue;
  const verb = edit.state === void 0 ? "edit" : edit.state === "reopened" ? "reopen" : "close";
  const text = edit.title === void 0 ? void 0 : `${edit.title}

${edit.body ?? ""}`;
  await journal.write(`${verb} #${number}`, () => updateIssue(github, number, edit), text);
  if (news)
    await journal.write(`comment on #${number}`, () => writeComment(github, { kind: "issues", number }, news), news);
}
async function absorbTwins(bug, publisher) {
  const { issue, facts, cases, twins } = bug;
  if (twins.length === 0) return bug;
  const edit = facts && isOpen(issue) ? editFor(issue, { facts, cases }, publisher) : {};
  if (edit.body) await change(issue, edit, "", publisher);
  const news = `Duplicate of #${issue.number}

That issue is for the same case, or for the regressions of the same change.`;
  for (const twin of twins) await change(twin, { state: "duplicate" }, news, publisher);
  const body2 = edit.body ?? issue.body;
  const block = readHiddenBlock(body2);
  const stored = block && "record" in block && edit.body ? splitRecord(block.record) : {};
  return { ...bug, ...stored, issue: { ...issue, title: edit.title ?? issue.title, body: body2 }, twins: [] };
}

// src/publish/encounters.ts
async function matchFindings(bugs, standingOf2, { report, occasion }) {
  const matches = /* @__PURE__ */ new Map();
  for (const finding of report.findings) {
    const match = matchOf(finding, bugs, report);
    if (!match) continue;
    const leaves = occasion.onDefaultBranch && match.bug.ids.length > 1 && await standingOf2(match.bug) === "elsewhere";
    if (!leaves) matches.set(finding, match);
  }
  return matches;
}
async function issueOfChange(bugs, matches, standingOf2, publisher) {
  const candidates2 = bugs.filter((bug) => holdsRegressions(bug) && wasOpenedFor(bug, publisher));
  for (const [finding, { bug }] of matches) {
    if (!isRegression(finding) || !holdsRegressions(bug) || !isOpen(bug.issue)) continue;
    if (inherits(bug, await standingOf2(bug), publisher)) candidates2.push(bug);
  }
  return candidates2.find(({ issue }) => isOpen(issue)) ?? candidates2.find((bug) => !isDismissed(bug)) ?? candidates2[0];
}
var holdsRegressions = (bug) => isShared(bug) || bug.facts?.origin === void 0 && bug.facts?.onlyIn !== void 0;
function wasOpenedFor({ facts, issue }, { occasion: { pullRequest, branch }, report }) {
  const { onlyIn, openedFor } = facts ?? {};
  if (pullRequest === void 0 && branch === void 0)
    return !onlyIn && openedFor?.commit !== void 0 && openedFor.commit === report.engine.commit;
  if (!onlyIn) return false;
  if ("branch" in onlyIn) return onlyIn.branch === branch;
  return branch === void 0 ? onlyIn.pullRequest === pullRequest : isOpen(issue) && openedFor?.branch === branch;
}
function inherits({ facts }, standing, { occasion }) {
  if (occasion.onDefaultBranch) return standing === "default";
  const wasBranch = facts?.onlyIn !== void 0 && "branch" in facts.onlyIn;
  return standing === "abandoned" || wasBranch && occasion.pullRequest !== void 0;
}

// src/publish/old.ts
var failsOnBase = ({ origin, exposed }) => origin === "preexisting" && !exposed;
var predatesChange = (finding, { branch }) => failsOnBase(finding) && branch === void 0;
function evidenceOf({ occasion, report }, finding) {
  if (finding && predatesChange(finding, occasion)) return { commit: report.baseCommit };
  return occasion.onDefaultBranch ? { commit: report.engine.commit } : void 0;
}
function isOld({ bug, id: id2 }, { engine, baseCommit, baseError }) {
  const existedAt2 = bug.cases.find((stored) => stored.id === id2)?.existedAt;
  if (!existedAt2 || !(isOpen(bug.issue) || isDismissed(bug))) return false;
  const testsChange = baseCommit !== void 0 || baseError !== void 0;
  return !testsChange || existedAt2.commit === void 0 || existedAt2.commit !== engine.commit;
}

// src/publish/standing.ts
import { isDeepStrictEqual as isDeepStrictEqual3 } from "node:util";
function placeOf({ pullRequest, branch }) {
  if (pullRequest !== void 0) return { pullRequest };
  return branch === void 0 ? void 0 : { branch };
}
async function standingOf({ issue, facts }, occasion, github, startedAt) {
  const onlyIn = facts?.onlyIn;
  const here = isDeepStrictEqual3(onlyIn, placeOf(occasion));
  if (!onlyIn || !isOpen(issue) && !here) return "default";
  if ("branch" in onlyIn) {
    if (here) return "here";
    return await tipOf(github, onlyIn.branch) === void 0 ? "default" : "elsewhere";
  }
  const state = await pullRequestState(github, onlyIn.pullRequest, startedAt);
  return { open: here ? "here" : "elsewhere", merged: "default", closed: "abandoned" }[state];
}
var decides = (standing, { onDefaultBranch }) => standing === "here" || onDefaultBranch && standing === "default";

// src/publish/status.ts
var FLAKY_PASSES = 3;
var MARKER = "<!-- crossrule:status ";
async function nextStatus(issue, outcome2, publisher) {
  const { github, journal, report } = publisher;
  const thread = { kind: "issues", number: issue.number };
  const existing = issue.comments > 0 ? await findComment(github, thread, MARKER) : void 0;
  const [, seenBefore = "0", passedBefore = "0", lastRun] = /seen=(\d+) passes=(\d+) run=(\S+)/.exec(existing?.body ?? "") ?? [];
  const step = lastRun === report.startedAt ? 0 : 1;
  const seen = Number(seenBefore) + (outcome2 === "seen" ? step : 0);
  const passes = outcome2 === "seen" ? 0 : Number(passedBefore) + step;
  const body2 = blocks(
    `${MARKER}seen=${seen} passes=${passes} run=${report.startedAt} -->`,
    outcome2 === "seen" ? `Seen again in ${counted(seen, "run")}, last ${whereAndWhen(publisher)}.` : `The replay passed in ${counted(passes, "run")} since the bug was last seen, most recently ${whereAndWhen(publisher)}. The bug is flaky, so the issue stays open until ${FLAKY_PASSES} runs have passed.`
  );
  const save = () => writeComment(github, thread, body2, existing);
  return { passes, save: () => journal.write(`update the status comment of #${issue.number}`, save, body2) };
}
function whereAndWhen({ report, occasion }) {
  const { engine, startedAt, runUrl: runUrl2 } = report;
  const place = placeOf(occasion);
  const parts = [
    engine.commit ? `at ${engine.commit}` : `with version ${code(engine.version || "unknown")}`,
    place && placeText(place),
    `on ${startedAt.slice(0, 10)}`,
    runUrl2 && `([run](${runUrl2}))`
  ];
  return parts.filter(Boolean).join(" ");
}

// src/publish/learn.ts
var failedReplay = (id2, { replays }) => replays.find((replay2) => replay2.id === id2 && replay2.outcome === "fails");
var replayPassed = ({ id: id2, build }, report) => !failedReplay(id2, report) && report.replays.some(
  (replay2) => replay2.id === id2 && [build, ""].includes(replay2.build) && replay2.outcome === "passes"
);
function isSeen({ bug, standing, findings, joining }, { occasion, report }) {
  const replaysCount = !(occasion.onDefaultBranch && standing === "elsewhere");
  return findings.size + joining.length > 0 || replaysCount && bug.ids.some((id2) => failedReplay(id2, report));
}
var sharedCaseOf = (finding, publisher) => ({
  ...storedCaseOf(finding),
  existedAt: evidenceOf(publisher),
  finding
});
function learn(before, encounter, publisher) {
  const { bug, standing, findings, joining } = encounter;
  const { occasion, report } = publisher;
  if (isDismissed(bug)) {
    const cases2 = bug.cases.map((stored) => ({ ...stored, existedAt: existedAt(stored, encounter, publisher) }));
    return { facts: before, cases: cases2, news: [] };
  }
  const facts = { ...before, origin: joining.length > 0 ? "regression" : before.origin };
  const news = [];
  const place = placeOf(occasion);
  if (before.onlyIn && occasion.onDefaultBranch && isSeen(encounter, publisher)) {
    facts.onlyIn = void 0;
    if (isOpen(bug.issue)) news.push(`This bug has reached the default branch: it shows ${whereAndWhen(publisher)}.`);
  } else if (place && inherits(bug, standing, publisher) && [...findings.values()].some(isRegression)) {
    facts.onlyIn = place;
    news.push(`This bug is now ${placeText(place)}.`);
  }
  const shared = isShared({ facts });
  const cases = bug.cases.map((stored) => {
    const learnt = learnCase(stored, shared, encounter, publisher);
    news.push(...learnt.news);
    return learnt.stored;
  });
  cases.push(...joining.map((finding) => sharedCaseOf(finding, publisher)));
  if (shared && standing === "here" && !isAfter(before.lastRun?.startedAt, report.startedAt))
    facts.lastRun = { startedAt: report.startedAt, commit: report.engine.commit };
  return { facts, cases, news: [...new Set(news)] };
}
function learnCase(before, shared, encounter, publisher) {
  const { bug, standing, findings } = encounter;
  const { occasion, report, dialect } = publisher;
  const finding = findings.get(before.id);
  const stored = { ...before, existedAt: existedAt(before, encounter, publisher) };
  const news = [];
  if (finding?.firstBad && finding.firstBad.length < (before.firstBad?.length ?? Infinity)) {
    stored.firstBad = finding.firstBad;
    news.push(firstBadText(finding.firstBad));
  }
  if (!decides(standing, occasion) && !(occasion.onDefaultBranch && isSeen(encounter, publisher)))
    return { stored, news };
  const failed = failedReplay(before.id, report);
  const passed = replayPassed(before, report);
  const fingerprints = [...before.fingerprints, failed?.fingerprint ?? [], finding?.fingerprint ?? []].flat();
  stored.fingerprints = [...new Set(fingerprints)].slice(-MAX_FINGERPRINTS);
  if (!isOpen(bug.issue) || before.passes) stored.build = failed?.build ?? finding?.engine.build ?? before.build;
  if (shared && (failed ?? finding)) stored.passes = void 0;
  else if (shared && passed) stored.passes = true;
  if (!finding) return { stored, news };
  if (passed && hasCaseOf(before, finding)) stored.flaky = true;
  else if (passed && !before.flaky) {
    const { case: newCase, kind, flaky, message, build } = storedCaseOf(finding);
    Object.assign(stored, { case: newCase, kind, flaky, message, build, finding: shared ? finding : void 0 });
    const preface = "The stored case passes, but this one fails and matches the issue. Later runs replay it instead.";
    if (!shared) news.push(preface, findingSection(finding, dialect, MAX_BODY - 5e3));
  } else if (shared && !before.finding && hasCaseOf(before, finding)) stored.finding = finding;
  return { stored, news };
}
function existedAt(stored, { bug, standing, findings }, publisher) {
  const { occasion, report } = publisher;
  const finding = findings.get(stored.id);
  if (!finding && !failedReplay(stored.id, report)) {
    const gone = occasion.onDefaultBranch && standing === "default" && !stored.flaky && replayPassed(stored, report);
    return gone ? void 0 : stored.existedAt;
  }
  const earlier = isOpen(bug.issue) || isDismissed(bug) ? stored.existedAt : void 0;
  return earlier ?? evidenceOf(publisher, bug.facts?.onlyIn ? void 0 : finding);
}

// src/publish/file.ts
async function fileIssues(fresh, known, publisher) {
  const { github, journal, settings } = publisher;
  const filed = [];
  for (const findings of chosen(await withoutAbandoned(fresh, publisher), publisher)) {
    if (journal.blocked) break;
    const draft = draftOf(findings, publisher);
    const taken = [...known.bugs, ...filed].some(({ issue: issue2 }) => issue2.title === draft.title);
    const title = taken ? withId(draft.title, findings[0].id) : draft.title;
    const create2 = () => createIssue(github, { title, body: draft.body, labels: settings.labels }, known.newest);
    const issue = await journal.attempt(() => journal.write(opening(title), create2, draft.body));
    if (issue) filed.push({ findings, issue, opened: true });
  }
  const dropped = settings.labels.filter((label2) => filed.some(({ issue }) => !hasLabel(issue, label2)));
  if (dropped.length > 0) journal.note(`GitHub dropped the labels ${listed(dropped)}: setting them takes push access.`);
  if (filed.length === 0) return [];
  return await journal.attempt(() => settleRaces(filed, known.newest, publisher)) ?? filed;
}
function previewIssues(drafter) {
  for (const findings of chosen(drafter.report.findings, drafter)) {
    const { title, body: body2 } = draftOf(findings, drafter);
    drafter.journal.preview(opening(title), body2);
  }
}
var opening = (title) => `open the issue "${title}"`;
var hasLabel = (issue, label2) => issue.labels.some((name) => name.toLowerCase() === label2.toLowerCase());
function chosen(findings, drafter) {
  const { journal, settings } = drafter;
  if (settings.fileIssues === "none") return [];
  const [regression, ...moreShapes] = findings.filter(isRegression);
  const others = settings.fileIssues === "all" ? findings.filter((finding) => !isRegression(finding)) : [];
  const ready = others.filter((finding) => !isLeftToNightly(finding, drafter));
  if (ready.length < others.length) {
    const left = counted(others.length - ready.length, "finding");
    journal.note(`Opened no issue for ${left} whose origin is unknown or whose case is only partly reduced.`);
  }
  const groups2 = ready.map((finding) => [finding]);
  if (regression) groups2.unshift([regression, ...moreShapes]);
  const surplus = groups2.slice(settings.maxIssues).flat().length;
  if (surplus > 0) journal.note(`max-issues leaves ${counted(surplus, "finding")} with no issue. See the summary.`);
  return groups2.slice(0, settings.maxIssues);
}
function isLeftToNightly({ origin, partlyReduced }, { occasion, report, nightly }) {
  if (origin === "preexisting") return partlyReduced && !nightly;
  return occasion.pullRequest !== void 0 || occasion.branch !== void 0 && report.baseError !== void 0;
}
async function withoutAbandoned(findings, { github, occasion, journal }) {
  const { pullRequest } = occasion;
  if (pullRequest === void 0 || findings.every(failsOnBase)) return findings;
  if (await pullRequestState(github, pullRequest).catch(() => "open") !== "closed") return findings;
  journal.note(`Pull request #${pullRequest} was closed, so the cases that fail only there get no issue.`);
  return findings.filter(failsOnBase);
}
function draftOf(findings, drafter) {
  const { occasion, report, dialect } = drafter;
  const [first] = findings;
  const { origin } = first;
  const onlyIn = predatesChange(first, occasion) ? void 0 : placeOf(occasion);
  if (!isRegression(first)) {
    const body2 = issueBody(first, dialect, { origin, onlyIn, existedAt: evidenceOf(drafter, first) });
    return { title: markdownTitle(first, dialect.title, report.findings), body: body2 };
  }
  const openedFor = { commit: report.engine.commit, branch: occasion.branch };
  const lastRun = onlyIn && { startedAt: report.startedAt, commit: report.engine.commit };
  const facts = { engine: first.engine.name, origin, onlyIn, openedFor, lastRun };
  const cases = findings.map((finding) => sharedCaseOf(finding, drafter));
  return sharedIssue(facts, cases, dialect);
}
async function settleRaces(filed, after, publisher) {
  const { bugs } = await loadBugs(publisher.github, publisher.dialect, after);
  const settled = [];
  for (const entry of filed) {
    const first = bugs.find(({ twins }) => twins.some(({ number }) => number === entry.issue.number));
    if (first) await absorbTwins({ ...first, twins: [entry.issue] }, publisher);
    settled.push(first ? { ...entry, issue: first.issue, opened: false } : entry);
  }
  return settled;
}

// src/publish/journal.ts
var FINAL = ["token", "permission", "disabled", "limit"];
var Journal = class {
  constructor(dryRun) {
    this.dryRun = dryRun;
  }
  dryRun;
  log = [];
  errors = [];
  /** Whether GitHub gave a refusal that it would give to every further write to issues. */
  blocked = false;
  note(line) {
    this.log.push(plainText(line));
  }
  /**
   * @param what An imperative, such as "close #3".
   * @param text What is written, which a dry run shows.
   */
  async write(what, request, text) {
    if (this.dryRun) {
      this.preview(what, text);
      return void 0;
    }
    try {
      const result = await request();
      this.note(`Done: ${what}.`);
      return result;
    } catch (error) {
      if (!(error instanceof Refusal) || error.cause !== "locked") throw error;
      this.note(`Did not ${what}: the conversation is locked.`);
      return void 0;
    }
  }
  preview(what, text) {
    this.note(text === void 0 ? `Would ${what}.` : `Would ${what}:

${text}
`);
  }
  /** Runs one step of publishing, so that its failure does not cost the others. */
  async attempt(step) {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      const message = plainText(error.message);
      if (!this.errors.includes(message)) this.errors.push(message);
      if (error instanceof Refusal && FINAL.includes(error.cause)) this.blocked = true;
      return void 0;
    }
  }
};

// src/publish/life.ts
import { isDeepStrictEqual as isDeepStrictEqual4 } from "node:util";
async function tend(encounter, publisher) {
  const { bug, standing, findings, joining } = encounter;
  const { issue, facts } = bug;
  const { occasion, report, journal } = publisher;
  const seen = isSeen(encounter, publisher);
  const deciding = decides(standing, occasion);
  if (isOvertaken(encounter, report)) {
    journal.note(`Left #${issue.number} as it is: a run that began later has judged its cases.`);
  } else if (isDismissed(bug)) {
    if (joining.length > 0)
      journal.note(`Opened no issue for this change's regressions: #${issue.number} was dismissed.`);
    await store(encounter, publisher);
  } else if (!isOpen(issue)) {
    if (!seen || !deciding || mayLackFix(encounter, report)) return false;
    await store(encounter, publisher, `Reopened: this bug shows ${whereAndWhen(publisher)}.`);
    if (isFlaky(bug)) await saveSighting(issue, publisher);
    return true;
  } else if (standing === "abandoned" && facts?.onlyIn && (!seen || isDeepStrictEqual4(facts.onlyIn, placeOf(occasion)))) {
    const news = `This bug was found ${placeText(facts.onlyIn)}, which closed unmerged.`;
    await change(issue, { state: "completed" }, news, publisher);
  } else if (seen) {
    await store(encounter, publisher);
    if (findings.size + joining.length > 0 || deciding || issue.comments === 0) await saveSighting(issue, publisher);
  } else if (deciding && !isAfter(issue.createdAt, report.startedAt)) {
    if (allPass(bug, report)) await closeAsPassing(encounter, publisher);
    else if (isShared(bug)) await store(encounter, publisher);
  }
  return false;
}
var isFlaky = ({ cases }) => cases.some(({ flaky }) => flaky);
function isOvertaken({ bug: { facts }, standing }, { engine, startedAt }) {
  const sameCommit = engine.commit !== void 0 && engine.commit === facts?.lastRun?.commit;
  return standing === "here" && !sameCommit && isAfter(facts?.lastRun?.startedAt, startedAt);
}
function mayLackFix({ bug: { issue, facts, cases }, standing }, { startedAt }) {
  const closedByChange = standing === "here" && facts?.lastRun !== void 0 && cases.every(({ passes }) => passes);
  return !closedByChange && isAfter(issue.closedAt, startedAt);
}
function allPass({ cases }, report) {
  const tested = new Set(report.replays.map(({ build }) => build));
  return cases.some((stored) => replayPassed(stored, report)) && cases.every((stored) => replayPassed(stored, report) || stored.passes && !tested.has(stored.build));
}
async function saveSighting(issue, publisher) {
  if (!issue.locked) await (await nextStatus(issue, "seen", publisher)).save();
}
async function closeAsPassing(encounter, publisher) {
  const { bug, standing } = encounter;
  const { issue, facts, cases } = bug;
  if (isFlaky(bug)) {
    const status = await nextStatus(issue, "passed", publisher);
    if (status.passes < FLAKY_PASSES) return status.save();
  }
  const verdict2 = standing === "here" || cases.some(({ existedAt: existedAt2 }) => existedAt2) ? "Fixed" : "Not reproduced";
  const subject = cases.length === 1 ? "The stored case" : `All ${cases.length} stored cases`;
  const builds = [...new Set(cases.flatMap(({ build }) => build ? code(build) : []))];
  const kind = builds.length > 0 ? ` (${listed(builds)})` : "";
  const times = isFlaky(bug) ? `, in ${FLAKY_PASSES} runs with no failure between them` : "";
  const news = `${verdict2} ${whereAndWhen(publisher)}. ${subject} passed on the same kind of build${kind}${times}.`;
  const edit = facts && isShared(bug) ? editFor(issue, learn(facts, encounter, publisher), publisher) : {};
  await change(issue, { ...edit, state: "completed" }, news, publisher);
}
async function store(encounter, publisher, comeback) {
  const { issue, facts } = encounter.bug;
  const learnt = facts && learn(facts, encounter, publisher);
  const edit = learnt ? editFor(issue, learnt, publisher) : {};
  if (!comeback && !edit.body) return;
  const news = blocks(comeback, ...edit.body ? learnt?.news ?? [] : []);
  await change(issue, { ...edit, state: comeback ? "reopened" : void 0 }, news, publisher);
}

// src/publish/publisher.ts
function vetted(report, { earlierRun }, repository) {
  const ours = (url) => url?.startsWith(`${repository.url}/actions/runs/`) ? url : void 0;
  const vet = (part) => ({
    ...part,
    engine: { ...part.engine, commit: earlierRun?.commit ?? part.engine.commit },
    runUrl: ours(earlierRun ? earlierRun.url : part.runUrl)
  });
  const startedAt = new Date(Math.min(Date.parse(report.startedAt), Date.now())).toISOString();
  return { ...vet(report), findings: report.findings.map(vet), startedAt };
}

// src/publish/run-comment.ts
async function keepComment(number, { engine, startedAt, text, isNews = true }, { github, journal }) {
  const thread = { kind: "pull-requests", number };
  const marker = `<!-- crossrule:comment engine=${encodeURIComponent(engine)} `;
  const existing = await findComment(github, thread, marker);
  if (!existing && !isNews) return;
  if ((/ run=(\S+)/.exec(existing?.body ?? "")?.[1] ?? "") > startedAt) {
    journal.note(`Left the comment on #${number} as it is: a later run wrote it.`);
    return;
  }
  const body2 = blocks(`${marker}run=${startedAt} -->`, text);
  const what = `${existing ? "update the comment" : "comment"} on pull request #${number}`;
  await journal.write(what, () => writeComment(github, thread, body2, existing), body2);
}

// src/publish/pull-request.ts
async function commentOnPullRequest(number, issues, old, publisher) {
  const { occasion, report, dialect } = publisher;
  const text = pullRequestComment(report, dialect, issues);
  const comment = { engine: dialect.name, startedAt: report.startedAt, text, isNews: hasNews(report, old) };
  try {
    await keepComment(number, comment, publisher);
  } catch (error) {
    const readOnlyFork = occasion.fork && !occasion.earlierRun && error instanceof Refusal && error.cause === "permission";
    if (!readOnlyFork) throw error;
    publisher.journal.note(
      `A fork's pull request has a read-only token, which lacks "pull-requests: write", so the results are only in the job summary. A second workflow on workflow_run, with "mode: report", can comment.`
    );
  }
}

// src/publish/publish.ts
async function publish(tracker, report, dialect, settings) {
  const journal = new Journal(settings.dryRun ?? false);
  const done = { issues: /* @__PURE__ */ new Map(), opened: [], reopened: [], old: [], dismissed: /* @__PURE__ */ new Set() };
  await journal.attempt(async () => {
    if (!tracker && settings.dryRun) {
      const occasion2 = { fork: false, onDefaultBranch: false };
      previewIssues({ occasion: occasion2, report, dialect, journal, settings, nightly: false });
      return;
    }
    if (!tracker)
      throw new SetupError("Publishing needs a token and a repository. Set GITHUB_TOKEN and GITHUB_REPOSITORY.");
    const { github, event } = tracker;
    const repository = await describeRepository(github);
    const occasion = await occasionOf(github, repository, event, report.engine.commit);
    const nightly = occasion.onDefaultBranch && event?.name !== "push";
    const trusted = vetted(report, occasion, repository);
    const publisher = { github, occasion, report: trusted, dialect, journal, settings, nightly };
    if (occasion.fork) journal.note("These results come from a fork's code, so they change no issue.");
    await updateIssues(done, publisher);
    if (occasion.pullRequest !== void 0) {
      await commentOnPullRequest(occasion.pullRequest, done.issues, done.old, withoutDismissed(publisher, done));
    } else if (occasion.fork) journal.note("Found no open pull request of this repository to comment on.");
  });
  const { issues, opened, reopened, old } = done;
  return { issues, opened, reopened, old, errors: journal.errors, log: journal.log };
}
async function updateIssues(done, publisher) {
  const { github, occasion, report, dialect, journal, settings } = publisher;
  const mayWrite = !occasion.fork && settings.fileIssues !== "none";
  const read = (asked) => mayWrite ? journal.attempt(() => asked) : asked.catch(() => void 0);
  const known = await read(loadBugs(github, dialect));
  if (!known) return;
  const standings = /* @__PURE__ */ new Map();
  const standingOnce = async (bug) => {
    if (!standings.has(bug)) standings.set(bug, await read(standingOf(bug, occasion, github, report.startedAt)));
    return standings.get(bug);
  };
  const link2 = (id2, { number, url, title }) => done.issues.set(id2, { number, url, title });
  const matches = await matchFindings(known.bugs, standingOnce, publisher);
  for (const bug of known.bugs) for (const id2 of bug.ids) link2(id2, bug.issue);
  for (const [{ id: id2 }, match] of matches) {
    link2(id2, match.bug.issue);
    if (isDismissed(match.bug)) done.dismissed.add(id2);
    if (isOld(match, report)) done.old.push(id2);
  }
  if (!mayWrite) return;
  const unmatched = report.findings.filter((finding) => !matches.has(finding));
  const shared = await issueOfChange(known.bugs, matches, standingOnce, publisher);
  const joining = shared ? unmatched.filter(isRegression) : [];
  if (shared) for (const { id: id2 } of joining) link2(id2, shared.issue);
  const update = async (bug) => {
    const standing = await standingOnce(bug);
    if (!standing || journal.blocked) return;
    const own = [...matches].filter(([, match]) => match.bug === bug);
    const findings = new Map(own.toReversed().map(([finding, { id: id3 }]) => [id3, finding]));
    const encounter = { standing, findings, joining: bug === shared ? joining : [] };
    const id2 = own[0]?.[0].id ?? encounter.joining[0]?.id ?? bug.ids[0];
    await journal.attempt(async () => {
      const reopened = await tend({ ...encounter, bug: await absorbTwins(bug, publisher) }, publisher);
      if (reopened && id2 !== void 0) done.reopened.push(id2);
    });
  };
  if (shared) await update(shared);
  const fresh = unmatched.filter((finding) => !joining.includes(finding));
  for (const { findings, issue, opened } of await fileIssues(fresh, known, publisher)) {
    for (const { id: id2 } of findings) link2(id2, issue);
    if (opened) done.opened.push(findings[0].id);
  }
  for (const bug of known.bugs) if (bug !== shared) await update(bug);
}
function withoutDismissed(publisher, { dismissed, old }) {
  const findings = publisher.report.findings.filter(
    ({ id: id2, origin }) => !dismissed.has(id2) || origin === "regression" || origin === "unknown" && !old.includes(id2)
  );
  return { ...publisher, report: { ...publisher.report, findings } };
}

// src/github/connection.ts
import { setTimeout as sleep } from "node:timers/promises";

// node_modules/@octokit/plugin-retry/dist-bundle/index.js
var import_light = __toESM(require_light(), 1);
var VERSION = "0.0.0-development";
function isRequestError(error) {
  return error.request !== void 0;
}
async function errorRequest(state, octokit, error, options) {
  if (!isRequestError(error) || !error?.request.request) {
    throw error;
  }
  if (error.status >= 400 && !state.doNotRetry.includes(error.status)) {
    const retries = options.request.retries != null ? options.request.retries : state.retries;
    const retryAfter = Math.pow((options.request.retryCount || 0) + 1, 2);
    throw octokit.retry.retryRequest(error, retries, retryAfter);
  }
  throw error;
}
async function wrapRequest(state, octokit, request, options) {
  const limiter = new import_light.default();
  limiter.on("failed", function(error, info) {
    const maxRetries = ~~error.request.request?.retries;
    const after = ~~error.request.request?.retryAfter;
    options.request.retryCount = info.retryCount + 1;
    if (maxRetries > info.retryCount) {
      return after * state.retryAfterBaseValue;
    }
  });
  return limiter.schedule(
    requestWithGraphqlErrorHandling.bind(null, state, octokit, request),
    options
  );
}
async function requestWithGraphqlErrorHandling(state, octokit, request, options) {
  const response = await request(options);
  if (response.data && response.data.errors && response.data.errors.length > 0 && /Something went wrong while executing your query/.test(
    response.data.errors[0].message
  )) {
    const error = new RequestError(response.data.errors[0].message, 500, {
      request: options,
      response
    });
    return errorRequest(state, octokit, error, options);
  }
  return response;
}
function retry(octokit, octokitOptions) {
  const state = Object.assign(
    {
      enabled: true,
      retryAfterBaseValue: 1e3,
      doNotRetry: [400, 401, 403, 404, 410, 422, 451],
      retries: 3
    },
    octokitOptions.retry
  );
  const retryPlugin = {
    retry: {
      retryRequest: (error, retries, retryAfter) => {
        error.request.request = Object.assign({}, error.request.request, {
          retries,
          retryAfter
        });
        return error;
      }
    }
  };
  if (state.enabled) {
    octokit.hook.error("request", errorRequest.bind(null, state, retryPlugin));
    octokit.hook.wrap("request", wrapRequest.bind(null, state, retryPlugin));
  }
  return retryPlugin;
}
retry.VERSION = VERSION;

// node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var import_light2 = __toESM(require_light(), 1);
var VERSION2 = "0.0.0-development";
var noop = () => Promise.resolve();
function wrapRequest2(state, request, options) {
  return state.retryLimiter.schedule(doRequest, state, request, options);
}
async function doRequest(state, request, options) {
  const { pathname } = new URL(options.url, "http://github.test");
  const isAuth = isAuthRequest(options.method, pathname);
  const isWrite = !isAuth && options.method !== "GET" && options.method !== "HEAD";
  const isSearch = options.method === "GET" && pathname.startsWith("/search/");
  const isGraphQL = pathname.startsWith("/graphql");
  const retryCount = ~~request.retryCount;
  const jobOptions = retryCount > 0 ? { priority: 0, weight: 0 } : {};
  if (state.clustering) {
    jobOptions.expiration = 1e3 * 60;
  }
  if (isWrite || isGraphQL) {
    await state.write.key(state.id).schedule(jobOptions, noop);
  }
  if (isWrite && state.triggersNotification(pathname)) {
    await state.notifications.key(state.id).schedule(jobOptions, noop);
  }
  if (isSearch) {
    await state.search.key(state.id).schedule(jobOptions, noop);
  }
  const req = (isAuth ? state.auth : state.global).key(state.id).schedule(jobOptions, request, options);
  if (isGraphQL) {
    const res = await req;
    if (res.data.errors != null && res.data.errors.some((error) => error.type === "RATE_LIMITED")) {
      const error = Object.assign(new Error("GraphQL Rate Limit Exceeded"), {
        response: res,
        data: res.data
      });
      throw error;
    }
  }
  return req;
}
function isAuthRequest(method, pathname) {
  return method === "PATCH" && // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-a-scoped-access-token
  /^\/applications\/[^/]+\/token\/scoped$/.test(pathname) || method === "POST" && // https://docs.github.com/en/rest/apps/oauth-applications?apiVersion=2022-11-28#reset-a-token
  (/^\/applications\/[^/]+\/token$/.test(pathname) || // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-an-installation-access-token-for-an-app
  /^\/app\/installations\/[^/]+\/access_tokens$/.test(pathname) || // https://docs.github.com/en/apps/oauth-apps/building-oauth-apps/authorizing-oauth-apps
  pathname === "/login/oauth/access_token");
}
var triggers_notification_paths_default = [
  "/orgs/{org}/invitations",
  "/orgs/{org}/invitations/{invitation_id}",
  "/orgs/{org}/teams/{team_slug}/discussions",
  "/orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments",
  "/repos/{owner}/{repo}/collaborators/{username}",
  "/repos/{owner}/{repo}/commits/{commit_sha}/comments",
  "/repos/{owner}/{repo}/issues",
  "/repos/{owner}/{repo}/issues/{issue_number}/comments",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issue",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority",
  "/repos/{owner}/{repo}/pulls",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies",
  "/repos/{owner}/{repo}/pulls/{pull_number}/merge",
  "/repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers",
  "/repos/{owner}/{repo}/pulls/{pull_number}/reviews",
  "/repos/{owner}/{repo}/releases",
  "/teams/{team_id}/discussions",
  "/teams/{team_id}/discussions/{discussion_number}/comments"
];
function routeMatcher(paths) {
  const regexes = paths.map(
    (path2) => path2.split("/").map((c) => c.startsWith("{") ? "(?:.+?)" : c).join("/")
  );
  const regex2 = `^(?:${regexes.map((r) => `(?:${r})`).join("|")})[^/]*$`;
  return new RegExp(regex2, "i");
}
var regex = routeMatcher(triggers_notification_paths_default);
var triggersNotification = regex.test.bind(regex);
var groups = {};
var createGroups = function(Bottleneck3, common) {
  groups.global = new Bottleneck3.Group({
    id: "octokit-global",
    maxConcurrent: 10,
    ...common
  });
  groups.auth = new Bottleneck3.Group({
    id: "octokit-auth",
    maxConcurrent: 1,
    ...common
  });
  groups.search = new Bottleneck3.Group({
    id: "octokit-search",
    maxConcurrent: 1,
    minTime: 2e3,
    ...common
  });
  groups.write = new Bottleneck3.Group({
    id: "octokit-write",
    maxConcurrent: 1,
    minTime: 1e3,
    ...common
  });
  groups.notifications = new Bottleneck3.Group({
    id: "octokit-notifications",
    maxConcurrent: 1,
    minTime: 3e3,
    ...common
  });
};
function throttling(octokit, octokitOptions) {
  const {
    enabled = true,
    Bottleneck: Bottleneck3 = import_light2.default,
    id: id2 = "no-id",
    timeout = 1e3 * 60 * 2,
    // Redis TTL: 2 minutes
    connection
  } = octokitOptions.throttle || {};
  if (!enabled) {
    return {};
  }
  const common = { timeout };
  if (typeof connection !== "undefined") {
    common.connection = connection;
  }
  const state = Object.assign(
    {
      clustering: connection != null,
      triggersNotification,
      fallbackSecondaryRateRetryAfter: 60,
      retryAfterBaseValue: 1e3,
      id: id2
    },
    octokitOptions.throttle
  );
  if (typeof state.onSecondaryRateLimit !== "function" || typeof state.onRateLimit !== "function") {
    throw new Error(`octokit/plugin-throttling error:
        You must pass the onSecondaryRateLimit and onRateLimit error handlers.
        See https://octokit.github.io/rest.js/#throttling

        const octokit = new Octokit({
          throttle: {
            onSecondaryRateLimit: (retryAfter, options) => {/* ... */},
            onRateLimit: (retryAfter, options) => {/* ... */}
          }
        })
    `);
  }
  let initialized = false;
  const initializeBottleneck = () => {
    if (initialized) {
      return;
    }
    initialized = true;
    if (groups.global == null) {
      createGroups(Bottleneck3, common);
    }
    state.global = state.global ?? groups.global;
    state.auth = state.auth ?? groups.auth;
    state.search = state.search ?? groups.search;
    state.write = state.write ?? groups.write;
    state.notifications = state.notifications ?? groups.notifications;
    state.retryLimiter = state.retryLimiter ?? new Bottleneck3();
    const events = {};
    const emitter = new Bottleneck3.Events(events);
    events.on("secondary-limit", state.onSecondaryRateLimit);
    events.on("rate-limit", state.onRateLimit);
    events.on(
      "error",
      (e) => octokit.log.warn("Error in throttling-plugin limit handler", e)
    );
    state.retryLimiter.on("failed", async function(error, info) {
      const [state2, request, options] = info.args;
      const { pathname } = new URL(options.url, "http://github.test");
      const shouldRetryGraphQL = pathname.startsWith("/graphql") && error.status !== 401;
      if (!(shouldRetryGraphQL || error.status === 403 || error.status === 429)) {
        return;
      }
      const retryCount = ~~request.retryCount;
      request.retryCount = retryCount;
      options.request.retryCount = retryCount;
      const { wantRetry, retryAfter = 0 } = await (async function() {
        if (/\bsecondary rate\b/i.test(error.message)) {
          const retryAfter2 = Number(error.response.headers["retry-after"]) || state2.fallbackSecondaryRateRetryAfter;
          const wantRetry2 = await emitter.trigger(
            "secondary-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        if (error.response.headers != null && error.response.headers["x-ratelimit-remaining"] === "0" || (error.response.data?.errors ?? []).some(
          (error2) => error2.type === "RATE_LIMITED"
        )) {
          const rateLimitReset = new Date(
            ~~error.response.headers["x-ratelimit-reset"] * 1e3
          ).getTime();
          const retryAfter2 = Math.max(
            // Add one second so we retry _after_ the reset time
            // https://docs.github.com/en/rest/overview/resources-in-the-rest-api?apiVersion=2022-11-28#exceeding-the-rate-limit
            Math.ceil((rateLimitReset - Date.now()) / 1e3) + 1,
            0
          );
          const wantRetry2 = await emitter.trigger(
            "rate-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        return {};
      })();
      if (wantRetry) {
        request.retryCount++;
        return retryAfter * state2.retryAfterBaseValue;
      }
    });
  };
  octokit.hook.wrap("request", (request, options) => {
    initializeBottleneck();
    return wrapRequest2(state, request, options);
  });
  return {};
}
throttling.VERSION = VERSION2;
throttling.triggersNotification = triggersNotification;

// node_modules/@octokit/plugin-request-log/dist-src/version.js
var VERSION3 = "6.0.0";

// node_modules/@octokit/plugin-request-log/dist-src/index.js
function requestLog(octokit) {
  octokit.hook.wrap("request", (request, options) => {
    octokit.log.debug("request", options);
    const start = Date.now();
    const requestOptions = octokit.request.endpoint.parse(options);
    const path2 = requestOptions.url.replace(options.baseUrl, "");
    return request(options).then((response) => {
      const requestId = response.headers["x-github-request-id"];
      octokit.log.info(
        `${requestOptions.method} ${path2} - ${response.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      return response;
    }).catch((error) => {
      const requestId = error.response?.headers["x-github-request-id"] || "UNKNOWN";
      octokit.log.error(
        `${requestOptions.method} ${path2} - ${error.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      throw error;
    });
  });
}
requestLog.VERSION = VERSION3;

// node_modules/@octokit/rest/dist-src/version.js
var VERSION4 = "22.0.1";

// node_modules/@octokit/rest/dist-src/index.js
var Octokit2 = Octokit.plugin(requestLog, legacyRestEndpointMethods, paginateRest).defaults(
  {
    userAgent: `octokit-rest.js/${VERSION4}`
  }
);

// src/github/client.ts
var import_light3 = __toESM(require_light(), 1);
var DEFAULT_PACE_MS = 1e3;
var RETRIES = 3;
var MAX_WAIT_SECONDS = 300;
var SILENT = { debug: () => void 0, info: () => void 0, warn: () => void 0, error: () => void 0 };
function createClient(options) {
  const { token, apiUrl, paceMs = DEFAULT_PACE_MS } = options;
  const shouldWait = (seconds2, _request, _octokit, retries) => retries < RETRIES && seconds2 <= MAX_WAIT_SECONDS;
  return new (Octokit2.plugin(timeEveryLimit, throttling, retry))({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ""),
    userAgent: "crossrule",
    log: SILENT,
    request: { fetch: boundedFetch(options), log: SILENT },
    retry: { retries: RETRIES, retryAfterBaseValue: paceMs, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
    throttle: {
      id: apiUrl,
      write: new import_light3.default.Group({ maxConcurrent: 1, minTime: paceMs }),
      notifications: new import_light3.default.Group(),
      retryAfterBaseValue: paceMs,
      onRateLimit: shouldWait,
      onSecondaryRateLimit: shouldWait
    }
  });
}
function secondsToWait(headers, times) {
  if (headers["retry-after"] !== void 0) return Number(headers["retry-after"]);
  if (headers["x-ratelimit-remaining"] !== "0") return 60 * 2 ** (times - 1);
  return Math.max(1, Math.ceil(Number(headers["x-ratelimit-reset"]) - Date.now() / 1e3));
}
function timeEveryLimit(octokit) {
  const met = /* @__PURE__ */ new WeakMap();
  octokit.hook.error("request", (error, request) => {
    const failure2 = failureOf(error);
    if (!isRateLimit(failure2)) throw error;
    const { headers } = failure2;
    const times = (met.get(request) ?? 0) + 1;
    met.set(request, times);
    headers["retry-after"] = String(secondsToWait(headers, times));
    if (headers["x-ratelimit-remaining"] !== "0") error.message += " (secondary rate limit)";
    throw error;
  });
}
function boundedFetch({ fetch: send = fetch, timeoutMs = 3e4, signal: interrupt }) {
  return async (url, init) => {
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(new Error(`no answer in ${timeoutMs / 1e3} s`)), timeoutMs);
    try {
      const response = await send(url, {
        ...init,
        signal: AbortSignal.any([late.signal, ...interrupt ? [interrupt] : []])
      });
      const body2 = await response.text();
      if (response.ok && response.status !== 204) JSON.parse(body2);
      return new Response(body2 || null, response);
    } finally {
      clearTimeout(timer);
    }
  };
}

// src/github/connection.ts
var WORKFLOW_IDENTITY = "github-actions[bot]";
var Connection = class {
  constructor(options) {
    this.options = options;
    const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(options.repository) ?? [];
    if (!owner || !repo)
      throw new SetupError(`The repository must be given as owner/name, not "${options.repository}".`);
    this.where = { owner, repo };
    this.octokit = createClient(options);
  }
  options;
  octokit;
  where;
  login;
  /** @param action What the request does, to follow "Could not". */
  async ask(action, permission, request) {
    const done = new AbortController();
    try {
      return await Promise.race([this.interruption(done.signal), request()]);
    } catch (error) {
      throw refusalOf(error, `${action} in ${this.options.repository}`, permission);
    } finally {
      done.abort();
    }
  }
  /** A create that got no answer may have succeeded, so it is repeated only if `find` shows that it did not. */
  async createOnce(create2, find) {
    const { paceMs = DEFAULT_PACE_MS, signal } = this.options;
    for (let attempt = 1; ; attempt++) {
      try {
        return await create2();
      } catch (error) {
        if (!(error instanceof Refusal) || error.cause !== "unanswered" || signal?.aborted) throw error;
        await sleep(2 * attempt * paceMs, void 0, { signal }).catch(() => void 0);
        const made = await find();
        if (made) return made;
        if (attempt > RETRIES) throw error;
      }
    }
  }
  /** The login that this token writes as. */
  async identity() {
    return this.login ??= await this.userLogin() ?? await this.appLogin() ?? WORKFLOW_IDENTITY;
  }
  userLogin() {
    return this.askIdentity(async () => (await this.octokit.users.getAuthenticated()).data.login);
  }
  /** `GET /user` refuses a workflow's or an app's token, and GraphQL does not. */
  appLogin() {
    return this.askIdentity(async () => {
      const answer2 = await this.octokit.graphql("{ viewer { login } }");
      return `${answer2.viewer.login.replace(/\[bot\]$/, "")}[bot]`;
    });
  }
  /** An outage must not pass for a refusal: under a wrong identity, every issue would be opened again. */
  askIdentity(request) {
    const asked = this.ask("identify the token", "issues: read", request);
    return unless(["token", "permission", "missing", "invalid"], asked);
  }
  /** Octokit's waits between retries cannot be cut short, so an interrupt stops waiting for them. */
  interruption(until) {
    const { signal } = this.options;
    return new Promise((_, reject) => {
      const stop = () => reject(new Error("interrupted"));
      if (signal?.aborted) stop();
      signal?.addEventListener("abort", stop, { signal: until });
    });
  }
};

// src/publish/tracker.ts
var openTracker = (options) => ({
  github: new Connection(options),
  event: options.event
});
async function knownBugs({ github, event }, engine) {
  const { bugs } = await loadBugs(github, engine);
  if (bugs.length === 0) return [];
  const occasion = await occasionOf(github, await describeRepository(github), event);
  const own = [];
  const others = [];
  for (const bug of [
    ...bugs.filter(({ issue }) => isOpen(issue)),
    ...bugs.filter(({ issue }) => !isOpen(issue)).reverse()
  ]) {
    const standing = await standingOf(bug, occasion, github).catch(() => "elsewhere");
    if (occasion.onDefaultBranch && standing === "elsewhere") continue;
    (standing === "here" ? own : others).push(...bug.cases.flatMap((stored) => knownBugOf(stored) ?? []));
  }
  return [...own, ...others];
}

// src/commands/github.ts
function trackerOf(runner, token, signal) {
  const { repository, apiUrl, event, fetch: fetch2 } = runner;
  return token && repository ? openTracker({ token, repository, apiUrl, event, fetch: fetch2, signal }) : void 0;
}
var repositoryUrlOf = ({ serverUrl, repository }) => repository && `${serverUrl}/${repository}`;

// src/support/interrupt.ts
var GRACE_MS = 6e3;
function interruptSignal(giveUp) {
  const controller = new AbortController();
  controller.signal.addEventListener("abort", () => setTimeout(giveUp, GRACE_MS).unref());
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => controller.abort());
  return controller.signal;
}

// src/commands/main.ts
async function main(work, announce) {
  const finish = ({ code: code2, reason }) => {
    if (reason !== void 0) announce({ code: code2, reason });
    process.exitCode = code2;
  };
  const abort = (verdict2) => {
    finish(verdict2);
    process.exit();
  };
  process.on("uncaughtException", (error) => abort(failure(error)));
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => void 0);
  const signal = interruptSignal(
    () => abort({ code: 2, reason: "The run was interrupted, and did not stop in time." })
  );
  process.exitCode = 2;
  finish(await work(signal).catch(failure));
}
function failure(error) {
  if (error instanceof SetupError) return { code: 2, reason: error.message };
  const isDebugging = Boolean(process.env["CROSSRULE_DEBUG"] || process.env["RUNNER_DEBUG"]);
  const detail = isDebugging && error instanceof Error ? error.stack : void 0;
  const remedy = "This is a bug in crossrule. Please report it, with the output under CROSSRULE_DEBUG=1.";
  return { code: 2, reason: detail ?? `${messageOf(error)}
${remedy}` };
}

// src/report/annotations.ts
var ROOM2 = { error: 9, warning: 10, notice: 10 };
var LEVELS = { regression: "error", unknown: "warning", preexisting: "notice" };
var PREFACES = { regression: "Regression. ", unknown: "", preexisting: "Old bug, which the base has too. " };
var EXPOSED = "Old bug, which this change exposes. ";
function annotations(report, dialect, issues = /* @__PURE__ */ new Map()) {
  const where = (id2) => issues.get(id2)?.url ?? `${id2} in the job summary`;
  const all = [
    ...fixesOf(report, issues).map(({ id: id2, issue, passing, cases }) => ({
      level: "notice",
      title: passing < cases ? "This change fixes part of a bug" : "This change fixes a bug",
      message: `A stored case of "${oneLine(issue?.title ?? id2)}" fails on the base and passes here. See ${where(id2)}`
    })),
    // A step shows few notices, so those of exposed bugs go before those of other old bugs.
    ...report.findings.toSorted((a, b) => Number(!a.exposed) - Number(!b.exposed)).map((finding) => ({
      level: LEVELS[finding.origin],
      title: titleOf(finding, dialect.title, report.findings),
      message: `${finding.exposed ? EXPOSED : PREFACES[finding.origin]}${explanation(finding, dialect, (text) => oneLine(text))} See ${where(finding.id)}`
    })),
    ...warningsOf(report).map((message) => ({ level: "warning", title: "crossrule", message })),
    ...coverageAnnotations(report)
  ];
  return Object.values(LEVELS).flatMap((level) => all.filter((annotation) => annotation.level === level).slice(0, ROOM2[level])).map((annotation) => ({ ...annotation, message: plainText(annotation.message) }));
}

// src/report/out.ts
import { lstat as lstat2, mkdir as mkdir4, mkdtemp, readFile as readFile2, realpath as realpath2, rm as rm3, rmdir, writeFile as writeFile3 } from "node:fs/promises";
import { dirname as dirname4, join as join7 } from "node:path";

// src/report/read-finding.ts
import { stat } from "node:fs/promises";
import { basename, dirname as dirname3, join as join6 } from "node:path";
async function readFinding(path2) {
  const isFolder = (await stat(path2).catch(() => void 0))?.isDirectory();
  const file = isFolder ? join6(path2, FINDING_FILE) : path2;
  if (isFolder && !await stat(file).catch(() => void 0)) {
    throw new SetupError(
      `${path2} has no ${FINDING_FILE}. Name one finding's folder, such as crossrule-out/findings/<id>.`
    );
  }
  const text = await readTextFile(file);
  if (!text.trimStart().startsWith("{")) return fromIssueBody(file, text);
  const finding = parseFile(file, text, findingFileSchema);
  const { id: id2, kind, flaky, message } = finding;
  const folder = basename(file) === FINDING_FILE ? dirname3(file) : void 0;
  return { engine: finding.engine.name, bug: { id: id2, kind, flaky, message, case: finding.case }, folder };
}
var readFindingFolder = (folder) => readJsonFile(join6(folder, FINDING_FILE), findingFileSchema);
async function readJsonFile(file, schema) {
  if ((await stat(file).catch(() => void 0))?.isFile() === false) {
    throw new SetupError(`Cannot read ${file}: it is not a regular file.`);
  }
  return parseFile(file, await readTextFile(file), schema);
}
function parseFile(file, text, schema) {
  try {
    return parseJson(text, schema);
  } catch (error) {
    throw new SetupError(`Cannot read ${file}: ${messageOf(error)}.`);
  }
}
function fromIssueBody(file, body2) {
  const block = readHiddenBlock(body2);
  if (!block) {
    throw new SetupError(
      `${file} has no hidden crossrule block. Save the issue's Markdown source, not the rendered page: gh issue view NUMBER --json body --jq .body`
    );
  }
  if ("problem" in block) throw new SetupError(`Cannot read the hidden block of ${file}: ${block.problem}.`);
  const bug = knownBugOf(block.record);
  if (!bug) throw new SetupError(`The case was too large to be stored in ${file}. Use the finding's folder instead.`);
  return { engine: block.record.engine, bug };
}

// src/report/schema/coverage.ts
function coverageJson({ scope, files, unmeasured, off }) {
  const changed = scope === "change" ? files : [];
  const { executable, reached } = totalsOf(changed);
  return {
    changed: executable,
    reached,
    unreached: changed.flatMap(({ file, unreached: lines2 }) => lines2.length > 0 ? [{ file, lines: lines2 }] : []),
    ...{ unmeasured, scope, off },
    // As a list, each of a whole engine's line numbers would take a line of the file.
    files: files.map((file) => ({ ...file, reached: file.reached.join(" "), unreached: file.unreached.join(" ") }))
  };
}
var path = external_exports.string().max(4096).refine((text) => text.split("/").every((step) => !["", ".", ".."].includes(step)));
var lines = external_exports.string().transform((text) => text === "" ? [] : text.split(" ").map(Number)).refine((numbers) => numbers.every((line) => Number.isSafeInteger(line) && line > 0));
var coverageSchema = external_exports.object({
  scope: external_exports.enum(["change", "all"]),
  files: external_exports.array(external_exports.object({ file: path, reached: lines, unreached: lines, features: external_exports.array(label).max(1e3) })),
  unmeasured: external_exports.array(path),
  off: external_exports.array(external_exports.object({ feature: label, setting: external_exports.enum(LIMITING_SETTINGS) })).max(1e3)
});
function readCoverage({ coverage, coverageError }) {
  const read = external_exports.object({ coverage: coverageSchema.optional(), coverageError: label.optional() });
  const damaged = { coverage: void 0, coverageError: "The coverage in a report.json is damaged." };
  const { data = damaged } = read.safeParse({ coverage, coverageError });
  return { coverage: data.coverage, coverageError: data.coverageError };
}

// src/report/schema/report.ts
var MAX_SHARDS = 1e4;
var MAX_FINDINGS = 1e3;
var shard = external_exports.int().min(1).max(MAX_SHARDS);
var tally = external_exports.record(label, count);
var outcome = external_exports.enum(OUTCOMES);
var declinedFiles = external_exports.array(external_exports.object({ path: external_exports.string(), line: count.optional(), reason: external_exports.string() }));
var reportFileSchema = external_exports.object({
  format: external_exports.literal(FORMAT),
  engine: testedSchema,
  seed: count,
  stats: external_exports.object({
    seconds,
    cases: count,
    attempts: count,
    rulesChecked: count,
    emptyRules: count,
    invalidPrograms: count,
    engineRuns: count,
    features: tally,
    discarded: tally,
    referenceSeconds: seconds,
    optimizedSeconds: seconds,
    triageSeconds: seconds,
    unconfirmed: count,
    endings: tally.optional(),
    dropped: tally.optional(),
    expectedErrors: tally.optional(),
    lostAnswers: tally.optional(),
    disputes: tally.optional(),
    brokenCases: count.optional(),
    deadWorkers: count.optional()
  }),
  findings: external_exports.array(external_exports.object({ id })).max(MAX_FINDINGS),
  replays: external_exports.array(
    external_exports.object({
      id,
      outcome,
      reason: external_exports.string().optional(),
      fingerprint: id.optional(),
      base: outcome.optional(),
      build: label
    })
  ),
  switchedOff: external_exports.array(external_exports.object({ feature: label, message: external_exports.string() })),
  invalidMessages: external_exports.array(external_exports.string()),
  declined: declinedFiles,
  unusedCorpus: declinedFiles.optional(),
  faults: external_exports.array(external_exports.string()).optional(),
  changedModes: external_exports.array(label).optional(),
  outOfTime: external_exports.boolean().optional(),
  baseError: external_exports.string().optional(),
  baseCommit: commit.optional(),
  interrupted: external_exports.boolean(),
  runUrl,
  startedAt: external_exports.iso.datetime(),
  shards: external_exports.object({ indexes: external_exports.array(shard).max(MAX_SHARDS), count: shard }),
  problems: external_exports.array(external_exports.string()),
  // `readCoverage` checks these.
  coverage: external_exports.unknown().optional(),
  coverageError: external_exports.unknown().optional()
});
var OUT_PATH = /^(report\.json|summary\.md|(findings\/[0-9a-f]{12}|refused\/\d{1,4})(\/[\w-][\w.-]*){1,2})$/;
var writtenFilesSchema = external_exports.object({ files: external_exports.array(external_exports.string().regex(OUT_PATH)) });

// src/report/out.ts
var REPORT_FILE = "report.json";
var SUMMARY_FILE = "summary.md";
var findingFolder = (out, id2) => join7(out, "findings", id2);
async function claimOut(out) {
  await explainingFailure(out, async () => {
    await mkdir4(out, { recursive: true });
    await rmdir(await mkdtemp(join7(out, "probe-")));
    await removeEarlierRun(out);
    await refuseToOverwrite(out, [REPORT_FILE, SUMMARY_FILE]);
  });
}
async function writeOut(out, report, dialect, issues = /* @__PURE__ */ new Map()) {
  const files = /* @__PURE__ */ new Map([[SUMMARY_FILE, jobSummary(report, dialect, issues)]]);
  for (const finding of report.findings) {
    for (const [name, text] of findingFiles(finding, dialect)) files.set(`findings/${finding.id}/${name}`, text);
  }
  for (const [path2, text] of refusedFiles(report, dialect)) files.set(path2, text);
  const paths = [...files.keys()];
  const odd = paths.find((path2) => !OUT_PATH.test(path2));
  if (odd !== void 0) throw new SetupError(`Cannot write ${JSON.stringify(odd)}: it is not a plain file name.`);
  await claimOut(out);
  await explainingFailure(out, async () => {
    await refuseToOverwrite(out, paths);
    await create(join7(out, REPORT_FILE), reportJson(report, dialect, issues, paths));
    for (const [path2, text] of files) await create(join7(out, path2), text);
  });
  return { reportFile: join7(out, REPORT_FILE), folderOf: (id2) => findingFolder(out, id2) };
}
async function saveFirstBad(folder, firstBad, dialect) {
  const files = describingFiles({ ...await readFindingFolder(folder), firstBad }, dialect);
  await explainingFailure(folder, async () => {
    for (const [name, text] of files) {
      await rm3(join7(folder, name), { force: true });
      await create(join7(folder, name), text);
    }
  });
}
function reportJson(report, dialect, issues, files) {
  const { engine, seed, stats, findings: all, switchedOff, ...rest } = report;
  const findings = all.map((finding) => {
    const { id: id2, kind, origin, flaky, hits, firstSeenSeconds, features, blame, fingerprint, partlyReduced } = finding;
    const { program } = finding.case;
    return {
      ...{ id: id2, kind, title: titleOf(finding, dialect.title, all), origin, flaky, hits, firstSeenSeconds },
      ...{ rules: program.rules.length, facts: countFacts(program), features, blame, fingerprint, partlyReduced },
      ...{ exposed: finding.exposed, stack: finding.stack },
      ...{ message: finding.message, firstBad: finding.firstBad, issue: issues.get(id2)?.url }
    };
  });
  const off = switchedOff.map(({ feature, message }) => ({ feature, message }));
  const coverage = report.coverage && coverageJson(report.coverage);
  const file = { format: FORMAT, engine, seed, stats, findings, switchedOff: off, ...rest, coverage, files };
  return `${JSON.stringify({ ...file, refused: void 0 }, null, 2)}
`;
}
async function create(file, text) {
  await mkdir4(dirname4(file), { recursive: true });
  try {
    await writeFile3(file, text, { flag: "wx" });
  } catch (error) {
    if (codeOf(error) !== "EEXIST") await rm3(file, { force: true });
    throw error;
  }
}
async function removeEarlierRun(out) {
  const files = await writtenFiles(out);
  if (!files) return;
  for (const path2 of files) if (await staysInside(out, path2)) await rm3(join7(out, path2), { force: true });
  const folders = new Set(files.flatMap(foldersAbove));
  for (const folder of [...folders].sort().reverse()) {
    if (await staysInside(out, folder)) await rmdir(join7(out, folder)).catch(() => void 0);
  }
  await rm3(join7(out, REPORT_FILE), { force: true });
}
async function writtenFiles(out) {
  try {
    return writtenFilesSchema.parse(JSON.parse(await readFile2(join7(out, REPORT_FILE), "utf8"))).files;
  } catch {
    return void 0;
  }
}
var foldersAbove = (path2) => path2.includes("/") ? [dirname4(path2), ...foldersAbove(dirname4(path2))] : [];
async function staysInside(out, path2) {
  const root = await realpath2(out);
  for (const folder of foldersAbove(path2)) {
    const actual = await realpath2(join7(out, folder)).catch(() => void 0);
    if (actual !== void 0) return actual === join7(root, folder);
  }
  return true;
}
async function refuseToOverwrite(out, paths) {
  for (const path2 of paths) {
    const exists = await lstat2(join7(out, path2)).catch(() => void 0);
    if (exists) throw new Error(`${path2} is in the way, and crossrule has no record of writing it`);
    if (!await staysInside(out, path2)) throw new Error(`${dirname4(path2)} lies behind a symbolic link`);
  }
}
var codeOf = (error) => error.code ?? "";
var CAUSES = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  EEXIST: "a file is in the way",
  ENOTDIR: "a file is in the way"
};
async function explainingFailure(out, write) {
  try {
    await write();
  } catch (error) {
    const cause = CAUSES[codeOf(error)] ?? messageOf(error);
    throw new SetupError(`Cannot write the results to ${out}: ${cause}. Mend that, or set "out" to another folder.`);
  }
}

// src/report/read-runs.ts
import { readdir as readdir3 } from "node:fs/promises";
import { join as join8, resolve as resolve2 } from "node:path";

// src/report/merge.ts
function mergeReports(runs, problems = []) {
  const [first] = runs;
  const all = (part, key = String) => [
    ...new Map(runs.flatMap(part).map((item) => [key(item), item])).values()
  ];
  const shards = {
    indexes: all((run) => run.shards.indexes).sort((a, b) => a - b),
    count: Math.max(...runs.map((run) => run.shards.count))
  };
  const replays = mergeReplays(runs.flatMap((run) => run.replays));
  return {
    engine: first.engine,
    seed: first.seed,
    stats: runs.map((run) => run.stats).reduce(addStats),
    findings: mergeFindings(
      runs.flatMap((run) => run.findings),
      replays
    ),
    replays,
    switchedOff: all(
      (run) => run.switchedOff,
      ({ feature }) => feature
    ),
    invalidMessages: all((run) => run.invalidMessages),
    declined: runs.flatMap((run) => run.declined),
    ...runs.some((run) => run.unusedCorpus) && {
      unusedCorpus: all(
        (run) => run.unusedCorpus ?? [],
        ({ path: path2 }) => path2
      )
    },
    ...runs.some((run) => run.faults) && { faults: all((run) => run.faults ?? []) },
    ...runs.some((run) => run.changedModes) && { changedModes: all((run) => run.changedModes ?? []) },
    ...runs.some((run) => run.outOfTime) && { outOfTime: true },
    baseError: runs.find((run) => run.baseError !== void 0)?.baseError,
    baseCommit: runs.find((run) => run.baseCommit)?.baseCommit,
    coverage: mergeCoverage(runs.map((run) => run.coverage)),
    coverageError: runs.find((run) => run.coverageError !== void 0)?.coverageError,
    interrupted: runs.some((run) => run.interrupted),
    runUrl: first.runUrl,
    startedAt: runs.map((run) => run.startedAt).sort()[0] ?? first.startedAt,
    shards,
    problems: [.../* @__PURE__ */ new Set([...problems, ...all((run) => run.problems), ...missingShards(shards)])]
  };
}
function missingShards({ indexes, count: count2 }) {
  const present = new Set(indexes);
  const missing = Array.from({ length: count2 }, (_, index) => index + 1).filter((index) => !present.has(index));
  if (missing.length === 0) return [];
  const names2 = listed(missing.map(String), 20);
  return [missing.length === 1 ? `Shard ${names2} of ${count2} is missing.` : `Shards ${names2} of ${count2} are missing.`];
}
var addStats = (a, b) => ({ ...addCounts(a, b), seconds: Math.max(a.seconds, b.seconds) });
var OUTCOME_ORDER = ["fails", "passes", "inconclusive", void 0];
function mergeReplays(replays) {
  const rank = ({ outcome: outcome2, base }) => OUTCOME_ORDER.indexOf(outcome2) * 4 + OUTCOME_ORDER.indexOf(base);
  const merged = /* @__PURE__ */ new Map();
  for (const replay2 of replays) {
    const key = `${replay2.id} ${replay2.build}`;
    const earlier = merged.get(key);
    if (!earlier || rank(replay2) < rank(earlier)) merged.set(key, replay2);
  }
  return [...merged.values()];
}
function knownIdOf({ id: id2, fingerprint }, replays) {
  const byFingerprint = id2 === fingerprint ? replays.find((replay2) => replay2.fingerprint === fingerprint) : void 0;
  return (replays.find((replay2) => replay2.id === id2) ?? byFingerprint)?.id;
}
function mergeFindings(findings, replays) {
  const known = findings.flatMap((finding) => {
    const id2 = knownIdOf(finding, replays);
    return id2 === void 0 ? [] : [{ ...finding, id: id2 }];
  });
  const fresh = findings.filter((finding) => knownIdOf(finding, replays) === void 0);
  const bisected = (fingerprint) => findings.find((own) => own.fingerprint === fingerprint && own.firstBad);
  const bugs = groupFindings({ known, fresh, reserved: replays.map(({ id: id2 }) => id2) });
  return regressionsFirst(
    bugs.map((bug) => ({ ...bug, firstBad: bug.firstBad ?? bisected(bug.fingerprint)?.firstBad }))
  );
}

// src/report/read-runs.ts
var SEARCH_DEPTH = 3;
async function readRuns(dirs, loadDialect) {
  const problems = [];
  const runs = [];
  for (const folder of await outFolders(dirs, problems)) {
    await readRun(folder).then(
      (run) => runs.push(run),
      (error) => problems.push(messageOf(error))
    );
  }
  const commonest2 = mostCommon(runs);
  if (!commonest2) throw nothingToReport(problems);
  const dialect = await loadDialect(commonest2.engine.name);
  const chosen2 = mostCommon(runs.filter(({ engine }) => goesBy(dialect, engine.name)));
  const alike = runs.filter((run) => chosen2 && subjectOf(run) === subjectOf(chosen2));
  for (const run of runs.filter((other) => !alike.includes(other))) {
    problems.push(`A run tested ${subjectOf(run)}, not ${chosen2 ? subjectOf(chosen2) : dialect.name}.`);
  }
  const [first, ...others] = alike.map((run) => withPrintableFindings(run, dialect));
  if (!first) throw nothingToReport(problems);
  return { report: mergeReports([first, ...others], problems), dialect };
}
var nothingToReport = (problems) => new SetupError(plainText(`There is no run to report. ${listed(problems.map((problem) => oneLine(problem, 1e3)))}`));
var subjectOf = ({ engine }) => engine.commit ? `${engine.name} at ${engine.commit}` : engine.name;
function mostCommon(runs) {
  const votes = (run) => runs.filter((other) => subjectOf(other) === subjectOf(run)).length;
  return runs.toSorted((a, b) => votes(b) - votes(a))[0];
}
async function outFolders(dirs, problems) {
  const folders = /* @__PURE__ */ new Map();
  for (const dir of dirs) {
    const found = await search(dir, SEARCH_DEPTH);
    if (found.length === 0) problems.push(`There is no ${REPORT_FILE} in or below ${dir}.`);
    for (const folder of found) folders.set(resolve2(folder), folder);
  }
  return [...folders.values()];
}
async function search(dir, depth) {
  const entries = await readdir3(dir, { withFileTypes: true }).catch(() => []);
  if (entries.some(({ name }) => name === REPORT_FILE || name === "findings")) return [dir];
  const below = depth > 0 ? entries.filter((entry) => entry.isDirectory()).map(({ name }) => join8(dir, name)) : [];
  return (await Promise.all(below.sort().map((folder) => search(folder, depth - 1)))).flat();
}
async function readRun(folder) {
  const file = await readJsonFile(join8(folder, REPORT_FILE), reportFileSchema);
  const findings = [];
  const problems = [...file.problems];
  for (const id2 of new Set(file.findings.map((finding) => finding.id))) {
    try {
      const finding = await readFindingFolder(findingFolder(folder, id2));
      if (finding.id === id2 && finding.engine.name === file.engine.name) findings.push(finding);
      else problems.push(`${findingFolder(folder, id2)} holds a finding of another run.`);
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  return { ...file, ...readCoverage(file), findings, problems };
}
function withPrintableFindings(run, dialect) {
  const problems = [...run.problems];
  const findings = run.findings.filter((finding) => {
    try {
      findingFiles(finding, dialect);
      return true;
    } catch (error) {
      problems.push(`Finding ${finding.id} cannot be written for ${dialect.title}: ${messageOf(error)}`);
      return false;
    }
  });
  return { ...run, findings, problems };
}

// src/report/terminal.ts
var MAX_LISTING = 8e3;
var ORIGINS2 = { regression: ["regression"], preexisting: ["old bug"], unknown: [] };
function findingText(finding, report, dialect) {
  const quote = (text) => oneLine(text);
  const notes = [finding.id, ...ORIGINS2[finding.origin], seenText(finding.hits)];
  return plainText(
    blocks(
      `${titleOf(finding, dialect.title, report.findings)}
${notes.join(" \xB7 ")}`,
      explanation(finding, dialect, quote),
      failingRow(finding.table) ? tableText(finding.table, dialect, finding.case) : programText("Program", reproducerOf(finding, dialect).listing),
      finding.firstBad && firstBadText(finding.firstBad),
      provenance(finding, dialect, quote).join(" \xB7 ")
    )
  );
}
function tableText(table, dialect, { engineArgs, oracle }) {
  const row = failingRow(table) ?? table.at(-1);
  const exchange2 = row?.optimized ?? row?.references.at(-1);
  if (!row || !exchange2) return "";
  const { program, answer: answer2 } = exchange2;
  const result = (heading, text) => `${heading}:
${indent(text || "(nothing)")}`;
  const parts = oracle === "split-rule" ? "Its rule's steps" : "Its rules";
  const other = row.references.length > 0 ? `${parts}, one at a time, give` : "It should give";
  return plainText(
    blocks(
      row.optimized ? programText("Optimized program", listingOf(program, dialect, engineArgs)) : programText("Reference program", listingOf(program, dialect)),
      result("It gives", answerText(program, answer2, dialect)),
      row.optimized && result(other, factsText(program, row.expected, dialect))
    )
  );
}
function programText(heading, { text, options, files }) {
  const shown2 = (name, content) => `${name}:
${indent(clip(content, MAX_LISTING))}`;
  return blocks(
    shown2(options.length > 0 ? `${heading}, with ${shellCommand(options)}` : heading, text),
    ...Object.entries(files).map(([name, content]) => shown2(name, content))
  );
}

// src/commands/report.ts
import { resolve as resolve4 } from "node:path";

// src/commands/coverage.ts
import { existsSync as existsSync5 } from "node:fs";
import { realpath as realpath3, rm as rm4 } from "node:fs/promises";
import { join as join9 } from "node:path";

// node_modules/diff/libesm/patch/parse.js
function parsePatch(uniDiff) {
  const diffstr = uniDiff.split(/\n/), list = [];
  let i = 0;
  function isGitDiffHeader(line) {
    return /^diff --git /.test(line);
  }
  function isDiffHeader(line) {
    return isGitDiffHeader(line) || /^Index:\s/.test(line) || /^diff(?: -r \w+)+\s/.test(line);
  }
  function isFileHeader(line) {
    return /^(---|\+\+\+)\s/.test(line);
  }
  function isHunkHeader(line) {
    return /^@@\s/.test(line);
  }
  function parseIndex() {
    var _a;
    const index = {};
    index.hunks = [];
    list.push(index);
    let seenDiffHeader = false;
    while (i < diffstr.length) {
      const line = diffstr[i];
      if (isFileHeader(line) || isHunkHeader(line)) {
        break;
      }
      if (isGitDiffHeader(line)) {
        if (seenDiffHeader) {
          return;
        }
        seenDiffHeader = true;
        index.isGit = true;
        const paths = parseGitDiffHeader(line);
        if (paths) {
          index.oldFileName = paths.oldFileName;
          index.newFileName = paths.newFileName;
        }
        i++;
        while (i < diffstr.length) {
          const extLine = diffstr[i];
          if (isFileHeader(extLine) || isHunkHeader(extLine) || isDiffHeader(extLine)) {
            break;
          }
          const renameFromMatch = /^rename from (.*)/.exec(extLine);
          if (renameFromMatch) {
            index.oldFileName = "a/" + unquoteIfQuoted(renameFromMatch[1]);
            index.isRename = true;
          }
          const renameToMatch = /^rename to (.*)/.exec(extLine);
          if (renameToMatch) {
            index.newFileName = "b/" + unquoteIfQuoted(renameToMatch[1]);
            index.isRename = true;
          }
          const copyFromMatch = /^copy from (.*)/.exec(extLine);
          if (copyFromMatch) {
            index.oldFileName = "a/" + unquoteIfQuoted(copyFromMatch[1]);
            index.isCopy = true;
          }
          const copyToMatch = /^copy to (.*)/.exec(extLine);
          if (copyToMatch) {
            index.newFileName = "b/" + unquoteIfQuoted(copyToMatch[1]);
            index.isCopy = true;
          }
          const newFileModeMatch = /^new file mode (\d+)/.exec(extLine);
          if (newFileModeMatch) {
            index.isCreate = true;
            index.newMode = newFileModeMatch[1];
          }
          const deletedFileModeMatch = /^deleted file mode (\d+)/.exec(extLine);
          if (deletedFileModeMatch) {
            index.isDelete = true;
            index.oldMode = deletedFileModeMatch[1];
          }
          const oldModeMatch = /^old mode (\d+)/.exec(extLine);
          if (oldModeMatch) {
            index.oldMode = oldModeMatch[1];
          }
          const newModeMatch = /^new mode (\d+)/.exec(extLine);
          if (newModeMatch) {
            index.newMode = newModeMatch[1];
          }
          if (/^Binary files /.test(extLine)) {
            index.isBinary = true;
          }
          i++;
        }
        continue;
      } else if (isDiffHeader(line)) {
        if (seenDiffHeader) {
          return;
        }
        seenDiffHeader = true;
        const headerMatch = /^(?:Index:|diff(?: -r \w+)+)\s+/.exec(line);
        if (headerMatch) {
          index.index = line.substring(headerMatch[0].length).trim();
        }
      }
      i++;
    }
    parseFileHeader(index);
    parseFileHeader(index);
    if (index.oldFileName === void 0 !== (index.newFileName === void 0)) {
      throw new Error("Missing " + (index.oldFileName !== void 0 ? '"+++ ..."' : '"--- ..."') + " file header for " + ((_a = index.oldFileName) !== null && _a !== void 0 ? _a : index.newFileName));
    }
    while (i < diffstr.length) {
      const line = diffstr[i];
      if (isDiffHeader(line) || isFileHeader(line) || /^===================================================================/.test(line)) {
        break;
      } else if (isHunkHeader(line)) {
        index.hunks.push(parseHunk());
      } else {
        i++;
      }
    }
  }
  function parseGitDiffHeader(line) {
    const rest = line.substring("diff --git ".length);
    if (rest.startsWith('"')) {
      const oldPath = parseQuotedFileName(rest);
      if (oldPath === null) {
        return null;
      }
      const afterOld = rest.substring(oldPath.rawLength + 1);
      let newFileName;
      if (afterOld.startsWith('"')) {
        const newPath = parseQuotedFileName(afterOld);
        if (newPath === null) {
          return null;
        }
        newFileName = newPath.fileName;
      } else {
        newFileName = afterOld;
      }
      return {
        oldFileName: oldPath.fileName,
        newFileName
      };
    }
    const quoteIdx = rest.indexOf('"');
    if (quoteIdx > 0) {
      const oldFileName = rest.substring(0, quoteIdx - 1);
      const newPath = parseQuotedFileName(rest.substring(quoteIdx));
      if (newPath === null) {
        return null;
      }
      return {
        oldFileName,
        newFileName: newPath.fileName
      };
    }
    if (rest.startsWith("a/")) {
      const splits = [];
      let idx = 0;
      while (true) {
        idx = rest.indexOf(" b/", idx + 1);
        if (idx === -1) {
          break;
        }
        splits.push(idx);
      }
      if (splits.length > 0) {
        const mid = splits[Math.floor(splits.length / 2)];
        return {
          oldFileName: rest.substring(0, mid),
          newFileName: rest.substring(mid + 1)
        };
      }
    }
    return null;
  }
  function unquoteIfQuoted(s) {
    if (s.startsWith('"')) {
      const parsed = parseQuotedFileName(s);
      if (parsed) {
        return parsed.fileName;
      }
    }
    return s;
  }
  function parseQuotedFileName(s) {
    if (!s.startsWith('"')) {
      return null;
    }
    let result = "";
    let j = 1;
    while (j < s.length) {
      if (s[j] === '"') {
        return { fileName: result, rawLength: j + 1 };
      }
      if (s[j] === "\\" && j + 1 < s.length) {
        j++;
        switch (s[j]) {
          case "a":
            result += "\x07";
            break;
          case "b":
            result += "\b";
            break;
          case "f":
            result += "\f";
            break;
          case "n":
            result += "\n";
            break;
          case "r":
            result += "\r";
            break;
          case "t":
            result += "	";
            break;
          case "v":
            result += "\v";
            break;
          case "\\":
            result += "\\";
            break;
          case '"':
            result += '"';
            break;
          case "0":
          case "1":
          case "2":
          case "3":
          case "4":
          case "5":
          case "6":
          case "7": {
            if (j + 2 >= s.length || s[j + 1] < "0" || s[j + 1] > "7" || s[j + 2] < "0" || s[j + 2] > "7") {
              return null;
            }
            const bytes = [parseInt(s.substring(j, j + 3), 8)];
            j += 3;
            while (s[j] === "\\" && s[j + 1] >= "0" && s[j + 1] <= "7") {
              if (j + 3 >= s.length || s[j + 2] < "0" || s[j + 2] > "7" || s[j + 3] < "0" || s[j + 3] > "7") {
                return null;
              }
              bytes.push(parseInt(s.substring(j + 1, j + 4), 8));
              j += 4;
            }
            result += new TextDecoder("utf-8").decode(new Uint8Array(bytes));
            continue;
          }
          // Note that in C, there are also three kinds of hex escape sequences:
          // - \xhh
          // - \uhhhh
          // - \Uhhhhhhhh
          // We do not bother to parse them here because, so far as we know,
          // they are never emitted by any tools that generate unified diff
          // format diffs, and so for now jsdiff does not consider them legal.
          default:
            return null;
        }
      } else {
        result += s[j];
      }
      j++;
    }
    return null;
  }
  function parseFileHeader(index) {
    const fileHeaderMatch = /^(---|\+\+\+)\s+/.exec(diffstr[i]);
    if (fileHeaderMatch) {
      const prefix = fileHeaderMatch[1], data = diffstr[i].substring(3).trim().split("	", 2), header = (data[1] || "").trim();
      let fileName = data[0];
      if (fileName.startsWith('"')) {
        fileName = unquoteIfQuoted(fileName);
      } else {
        fileName = fileName.replace(/\\\\/g, "\\");
      }
      if (prefix === "---") {
        index.oldFileName = fileName;
        index.oldHeader = header;
      } else {
        index.newFileName = fileName;
        index.newHeader = header;
      }
      i++;
    }
  }
  function parseHunk() {
    var _a;
    const chunkHeaderIndex = i, chunkHeaderLine = diffstr[i++], chunkHeader = chunkHeaderLine.split(/@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/);
    const hunk = {
      oldStart: +chunkHeader[1],
      oldLines: typeof chunkHeader[2] === "undefined" ? 1 : +chunkHeader[2],
      newStart: +chunkHeader[3],
      newLines: typeof chunkHeader[4] === "undefined" ? 1 : +chunkHeader[4],
      lines: []
    };
    if (hunk.oldLines === 0) {
      hunk.oldStart += 1;
    }
    if (hunk.newLines === 0) {
      hunk.newStart += 1;
    }
    let addCount = 0, removeCount = 0;
    for (; i < diffstr.length && (removeCount < hunk.oldLines || addCount < hunk.newLines || ((_a = diffstr[i]) === null || _a === void 0 ? void 0 : _a.startsWith("\\"))); i++) {
      const operation = diffstr[i].length == 0 && i != diffstr.length - 1 ? " " : diffstr[i][0];
      if (operation === "+" || operation === "-" || operation === " " || operation === "\\") {
        hunk.lines.push(diffstr[i]);
        if (operation === "+") {
          addCount++;
        } else if (operation === "-") {
          removeCount++;
        } else if (operation === " ") {
          addCount++;
          removeCount++;
        }
      } else {
        throw new Error(`Hunk at line ${chunkHeaderIndex + 1} contained invalid line ${diffstr[i]}`);
      }
    }
    if (!addCount && hunk.newLines === 1) {
      hunk.newLines = 0;
    }
    if (!removeCount && hunk.oldLines === 1) {
      hunk.oldLines = 0;
    }
    if (addCount !== hunk.newLines) {
      throw new Error("Added line count did not match for hunk at line " + (chunkHeaderIndex + 1));
    }
    if (removeCount !== hunk.oldLines) {
      throw new Error("Removed line count did not match for hunk at line " + (chunkHeaderIndex + 1));
    }
    if (i < diffstr.length && diffstr[i] && /^[+ -]/.test(diffstr[i]) && !isFileHeader(diffstr[i])) {
      throw new Error("Hunk at line " + (chunkHeaderIndex + 1) + " has more lines than expected (expected " + hunk.oldLines + " old lines and " + hunk.newLines + " new lines)");
    }
    return hunk;
  }
  while (i < diffstr.length) {
    parseIndex();
  }
  return list;
}

// src/coverage/diff.ts
var PATCH_OPTIONS = [
  ...["--unified=0", "--find-renames", "--diff-filter=d", "--ignore-submodules"],
  ...["--no-color", "--no-ext-diff", "--no-textconv", "--src-prefix=a/", "--dst-prefix=b/"]
];
function changedLinesOf(patch) {
  const files = parsePatch(patch).map(
    ({ newFileName = "", hunks }) => [newFileName.replace(/^b\//, ""), hunks.flatMap(addedLines)]
  );
  return new Map(files.filter(([, lines2]) => lines2.length > 0));
}
function addedLines({ newStart, lines: lines2 }) {
  const inHead = lines2.filter((line) => !/^[-\\]/.test(line));
  return inHead.flatMap((line, offset) => line.startsWith("+") ? [newStart + offset] : []);
}

// src/coverage/lcov.ts
var ENTRY = /^[^\S\r\n]*(SF:|DA:|end_of_record)(.*)/gm;
var LINE_DATA = /^(\d{1,9}),(-?\d+(?:\.\d+)?(?:e\+?\d+)?)(?:,|$)/i;
var hasRecords = (text) => /^[^\S\r\n]*SF:/m.test(text);
function parseLcov(text) {
  const files = /* @__PURE__ */ new Map();
  let current;
  for (const { 1: kind, 2: rest = "", index } of text.matchAll(ENTRY)) {
    const value2 = rest.trim();
    if (kind === "SF:") {
      if (current) throw malformed(text, index, "the record before it has no end_of_record");
      current = files.get(value2) ?? /* @__PURE__ */ new Map();
      files.set(value2, current);
    } else if (kind === "DA:") {
      const [, line, count2] = LINE_DATA.exec(value2) ?? [];
      if (!current) throw malformed(text, index, "DA comes before SF");
      if (line === void 0) throw malformed(text, index, "DA needs a line number and a count");
      if (Number(line) > 0) addHit(current, Number(line), Number(count2) !== 0);
    } else {
      current = void 0;
    }
  }
  if (current) throw new SetupError("The LCOV report is cut short: its last record has no end_of_record.");
  if (files.size === 0) throw new SetupError("The report is not LCOV, or is empty: it has no SF entry.");
  return files;
}
function addHit(hits, line, hasRun) {
  if (!hits.get(line)) hits.set(line, hasRun);
}
function malformed(text, index, cause) {
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < index; at = text.indexOf("\n", at + 1)) line++;
  return new SetupError(`The LCOV report is malformed at line ${line}: ${cause}.`);
}

// src/coverage/paths.ts
import { posix } from "node:path";
var normalise = (path2) => posix.normalize(path2.replaceAll("\\", "/"));
var isAbsolute3 = (path2) => /^([a-z]:)?\//i.test(path2);
var endingsOf = (path2) => path2.split("/").map((_, index, steps) => steps.slice(index).join("/"));
function inRepository(report, checkout) {
  const records = [...report].map(([path2, hits]) => ({ path: normalise(path2), hits }));
  const paths = records.map(({ path: path2 }) => path2);
  const here = finder(checkout);
  const find = paths.some(here) ? here : finder({ ...checkout, roots: likelyRoots(paths, checkout) });
  const files = /* @__PURE__ */ new Map();
  for (const { path: path2, hits } of records) {
    const file = find(path2);
    if (file === void 0) continue;
    const merged = files.get(file) ?? /* @__PURE__ */ new Map();
    for (const [line, hasRun] of hits) addHit(merged, line, hasRun);
    files.set(file, merged);
  }
  return files;
}
function finder({ roots, files, exists }) {
  const tracked = new Set(files);
  const prefixes = roots.map((root) => normalise(`${root}/`));
  const byEnding = /* @__PURE__ */ new Map();
  for (const file of files)
    for (const ending of endingsOf(file)) byEnding.set(ending, byEnding.has(ending) ? void 0 : file);
  const byRelativePath = (path2) => tracked.has(path2) ? path2 : byEnding.get(path2);
  return (path2) => {
    if (isAbsolute3(path2)) {
      const inside2 = prefixes.filter((prefix) => path2.startsWith(prefix)).map(({ length }) => path2.slice(length));
      const mislaid = inside2.filter((file) => !tracked.has(file) && !exists(file)).flatMap(endingsOf);
      return inside2.find((file) => tracked.has(file)) ?? mislaid.map(byRelativePath).find(Boolean);
    }
    return byRelativePath(path2.replace(/^(\.\.\/)+/, ""));
  };
}
function likelyRoots(paths, { files }) {
  const tracked = new Set(files);
  const votes = /* @__PURE__ */ new Map();
  for (const path2 of paths.filter(isAbsolute3)) {
    const file = endingsOf(path2).find((ending) => tracked.has(ending));
    if (file === void 0) continue;
    const root = path2.slice(0, -file.length);
    votes.set(root, (votes.get(root) ?? 0) + 1);
  }
  const [first, second] = [...votes].sort((a, b) => b[1] - a[1]);
  return first && first[1] !== second?.[1] ? [first[0]] : [];
}

// src/commands/lcov.ts
import { readFile as readFile3, stat as stat2 } from "node:fs/promises";
import { resolve as resolve3 } from "node:path";
var MIB = 1024 * 1024;
var MAX_BYTES = 256 * MIB;
var QUOTED_CHARACTERS = 300;
var MAX_PATH_LENGTH = 4096;
async function readLcov(setting, options) {
  const { folder, maxBytes = MAX_BYTES } = options;
  if (/^\S+\.(info|lcov)$/.test(setting)) return readReport(folder, setting, maxBytes);
  const output = await outputOf(setting, { ...options, maxBytes });
  if (hasRecords(output)) return output;
  const lastLine = output.trimEnd().slice(-MAX_PATH_LENGTH).split("\n").at(-1)?.trim();
  if (!lastLine) throw new SetupError("The coverage command printed nothing. Have it print LCOV, or the path of it.");
  if (await stat2(resolve3(folder, lastLine)).catch(() => void 0)) return readReport(folder, lastLine, maxBytes);
  throw new SetupError(
    `The coverage command printed neither LCOV nor the path of a file. It ends: ${lastLine.slice(-QUOTED_CHARACTERS)}`
  );
}
async function outputOf(command, options) {
  const { folder, timeoutMs, log, signal, maxBytes } = options;
  const overflow = new AbortController();
  const chunks = [];
  let [bytes, complaint] = [0, ""];
  const end = await log.section(
    "Reading coverage",
    (write) => runScript(command, {
      folder,
      timeoutMs,
      signal: AbortSignal.any([signal, overflow.signal]),
      onStdout(text) {
        bytes += Buffer.byteLength(text);
        if (bytes > maxBytes) overflow.abort();
        else chunks.push(text);
      },
      onStderr(text) {
        write(text);
        complaint = (complaint + text).slice(-QUOTED_CHARACTERS);
      }
    })
  );
  if (overflow.signal.aborted) throw tooLarge(maxBytes);
  switch (end.kind) {
    case "succeeded":
      return chunks.join("");
    case "interrupted":
      throw new SetupError("The coverage command was interrupted.");
    case "timedOut":
      throw new SetupError(`The coverage command took over ${timeoutMs / 1e3} s. Raise build-timeout.`);
    case "failed":
      throw new SetupError(
        `The coverage command failed (${end.cause}).${complaint && ` It ends: ${complaint.trim()}`}`
      );
  }
}
async function readReport(folder, path2, maxBytes) {
  const file = resolve3(folder, path2);
  const info = await stat2(file).catch(() => void 0);
  if (!info?.isFile()) throw new SetupError(`There is no LCOV file at ${path2} in the head's checkout.`);
  if (info.size > maxBytes) throw tooLarge(maxBytes);
  return readFile3(file, "utf8");
}
var tooLarge = (maxBytes) => new SetupError(`The LCOV report is over ${maxBytes / MIB} MiB. Leave system headers and functions out of it.`);

// src/commands/coverage.ts
var MAX_LINES = 5e5;
function withCoverage({ settings }, work) {
  if (settings.coverage !== void 0) return discardingCounters(work);
  if (settings["min-coverage"] > 0) throw new SetupError("min-coverage needs the coverage setting. Set both.");
  return work();
}
async function startMeter(context, head2) {
  const { coverage: command } = context.settings;
  if (command === void 0) return { job: head2.job, addTo: (report) => Promise.resolve(report) };
  if (context.settings["build-cache"].length > 0 && head2.folder !== context.cwd)
    context.log.warn("Objects from build-cache name the checkout of an earlier run, so coverage may miss their lines.");
  await removeOldCounters(context, head2.folder);
  let profile;
  const openEngine = async () => {
    const engine = await countedEngine(head2.job.openEngine);
    profile = engine.profile;
    return engine;
  };
  return {
    job: { ...head2.job, openEngine },
    async addTo(report) {
      if (context.signal.aborted || !profile) return report;
      try {
        return linked({ ...report, coverage: await measure(context, command, head2, profile) }, context);
      } catch (error) {
        return { ...report, coverageError: oneLine(messageOf(error), 900) };
      }
    }
  };
}
function linked(report, { repositoryUrl }) {
  return report.coverage ? { ...report, coverage: { ...report.coverage, repositoryUrl } } : report;
}
async function removeOldCounters({ log, signal }, folder) {
  const untracked = await new Git(folder, { signal }).attempt(["ls-files", "-z", "--others", "*.gcda", "*.profraw"]);
  const files = namesIn(untracked ?? "");
  try {
    for (const file of files) await rm4(join9(folder, file), { force: true });
    if (files.length > 0) log.info(`Removed ${counted(files.length, "counter file")} of earlier runs.`);
  } catch (error) {
    log.warn(`Coverage includes earlier runs, since their counters cannot be removed: ${messageOf(error)}`);
  }
}
var namesIn = (listing) => listing.split("\0").filter(Boolean);
async function measure(context, command, head2, profile) {
  const { settings, log, signal } = context;
  const options = { folder: head2.folder, timeoutMs: settings["build-timeout"], log, signal };
  const changed = await changedLines(context, head2);
  const report = await byRepositoryFile(parseLcov(await keepingCounters(() => readLcov(command, options))), head2);
  for (const file of await filesOfAnotherCommit(context, head2)) report.delete(file);
  const coverage = coverageOf(report, changed, (file) => aimedFeatures([file], profile.aim, settings.aim));
  if (totalsOf(coverage.files).executable > MAX_LINES)
    throw new SetupError(`The report has over ${counted(MAX_LINES, "line")} to list. Narrow it to the engine's core.`);
  const aimed = settings.steering ? head2.job.aimedAt?.(profile.aim) : void 0;
  return { ...coverage, off: featuresOff(settings, profile, aimed ?? []) };
}
async function changedLines(context, { commit: commit2, baseCommit }) {
  const { cwd, change: change2, credentials, signal } = context;
  if (baseCommit === void 0) {
    if (change2.occasion !== "review") return void 0;
    throw new SetupError("The base commit was not found, so the changed lines are unknown.");
  }
  const range = change2.head === void 0 || commit2 === void 0 ? [baseCommit] : [baseCommit, commit2];
  const git = new Git(cwd, { credentials, signal });
  const patch = await git.run(["diff", ...PATCH_OPTIONS, "--no-relative", ...range, "--"], { online: true });
  return changedLinesOf(patch);
}
async function byRepositoryFile(report, { folder }) {
  const git = new Git(folder);
  const root = join9(folder, await git.run(["rev-parse", "--show-cdup"]));
  const files = namesIn(await git.run(["ls-files", "-z", "--full-name", ":/"]));
  const exists = (path2) => existsSync5(join9(root, path2));
  const matched = inRepository(report, { roots: [root, await realpath3(root)], files, exists });
  if (matched.size > 0) return matched;
  const [first = ""] = report.keys();
  throw new SetupError(
    `No path in the LCOV report names a file of the repository. Have it give absolute paths. Its first is ${first}`
  );
}
async function filesOfAnotherCommit({ cwd, change: change2 }, { folder, commit: commit2 }) {
  if (folder !== cwd || change2.head === void 0 || commit2 === void 0) return [];
  return new Repository(cwd).changedFiles(commit2, "HEAD").catch(() => []);
}
function featuresOff(settings, { languages }, aimed) {
  const hints = languages.flatMap((language) => language.hints);
  const kin = hints.filter(({ family }) => family !== void 0 && settings.without.includes(family));
  const slow = hints.filter(
    (hint) => hint.slow && slowShareOf(campaignSettings(settings), aimed.includes(hint.name)) === 0
  );
  return [
    ...[...settings.without, ...kin.map(({ name }) => name)].map((feature) => ({
      feature,
      setting: "without"
    })),
    ...slow.map(({ name }) => ({ feature: name, setting: "compiled-share" }))
  ];
}

// src/commands/results.ts
import { relative as relative2 } from "node:path";

// src/commands/coverage-verdict.ts
function coverageShortfall(report, minimum, occasion) {
  const { coverage, shards } = report;
  if (minimum === 0 || shards.indexes.length < shards.count) return void 0;
  if (!coverage) return occasion === "nightly" ? void 0 : "min-coverage is set, but coverage was not measured.";
  const totals = totalsOf(coverage.files);
  if (coverage.scope === "all" || totals.executable === 0 || totals.reached / totals.executable >= minimum)
    return void 0;
  const lines2 = counted(totals.executable, "changed executable line");
  const asked = `${Number((100 * minimum).toFixed(2))}%`;
  return `The run reached ${totals.reached} of ${lines2} (${percentReached(totals)}), and min-coverage asks for ${asked}.`;
}

// src/commands/verdict.ts
var testedNothing = ({ stats, findings }) => stats.rulesChecked === 0 && !findings.some(({ origin, source }) => origin === "regression" || source.kind === "file");
function verdictOf(evidence) {
  const { report, publication } = evidence;
  if (publication?.errors.length) {
    return { code: 2, reason: `The results could not all be published. ${publication.errors.join(" ")}` };
  }
  const failure2 = testedNothing(report) ? void 0 : coveredFindings(evidence);
  if (failure2 !== void 0) return { code: 1, reason: failure2 };
  const obstacle = obstacleOf(evidence) ?? coverageShortfall(report, evidence.minCoverage ?? 0, evidence.occasion);
  return obstacle === void 0 ? { code: 0 } : { code: 2, reason: obstacle };
}
function coveredFindings({ report: { findings }, failOn, occasion, publication }) {
  if (failOn === "never") return void 0;
  const regressions = findings.filter(isRegression).length;
  const news = occasion === "nightly" && publication ? publication.opened.length + publication.reopened.length : 0;
  if (regressions > 0)
    return `The change causes ${regressions > 1 ? `${regressions} shapes of regression` : "1 regression"}.`;
  if (failOn === "any" && findings.length > 0) return `The run has ${counted(findings.length, "finding")}.`;
  return news > 0 ? `The run opened or reopened ${counted(news, "issue")}.` : void 0;
}
function obstacleOf(evidence) {
  const { report, failOn } = evidence;
  if (report.declined.length > 0) return `${counted(report.declined.length, "file")} could not be judged.`;
  if (report.problems.length > 0 && failOn !== "never")
    return `${counted(report.problems.length, "result")} could not be merged. The rest were.`;
  return shortfallOf(report, bare) ?? ENDS.map((end) => obstacleIn(end, evidence)).find(Boolean);
}
function obstacleIn(end, evidence) {
  const { report } = evidence;
  switch (end) {
    case "finding":
      return unattributed(evidence);
    case "hit":
      return void 0;
    case "dropped": {
      const unjudged = evidence.failOn === "regression" ? report.stats.dropped?.["no-base"] ?? 0 : 0;
      const what = `Cannot tell whether the change causes ${counted(unjudged, "failure")}`;
      return unjudged > 0 ? `${what}. ${report.baseError ?? ""}` : void 0;
    }
    case "fault": {
      const faults = report.stats.endings?.fault ?? 0;
      const what = `An exception in crossrule ended the triage of ${counted(faults, "failure")}`;
      return faults > 0 ? `${what}. ${faultText(report, bare)}` : void 0;
    }
  }
}
function unattributed({ report, failOn, occasion, publication }) {
  if (failOn !== "regression" || occasion !== "review" && report.baseError === void 0) return void 0;
  const unknown = report.findings.filter(
    ({ id: id2, origin, flaky }) => origin === "unknown" && !(flaky && report.baseError === void 0) && !publication?.old.includes(id2)
  );
  if (unknown.length === 0) return void 0;
  const why = report.baseError ?? "The replay on the base was inconclusive. Run again, with more time if need be.";
  return `Cannot tell whether the change causes ${counted(unknown.length, "new finding")}. ${why}`;
}

// src/commands/results.ts
function showFindings(context, report, driver, folderOf) {
  for (const finding of report.findings) {
    const files = shownPath(context, folderOf(finding.id));
    context.log.info(`
${findingText(finding, report, driver)}
Its files are in ${files}
`);
  }
  for (const file of report.declined) context.log.info(`Declined ${declinedText(file)}`);
}
async function conclude(context, report, dialect, how) {
  const { settings, log, change: change2 } = context;
  for (const warning of warningsOf(report)) log.warn(warning);
  log.info(testedText(report, dialect));
  if (report.coverage) log.info(reachedText(report.coverage));
  const publication = await publishReport(context, report, dialect, how);
  const verdict2 = verdictOf({
    report,
    publication,
    failOn: settings["fail-on"],
    minCoverage: settings["min-coverage"],
    occasion: change2.occasion
  });
  return { report, dialect, publication, verdict: verdict2 };
}
async function publishReport(context, report, dialect, how) {
  const { settings, tracker, signal, log } = context;
  if (signal.aborted || testedNothing(report)) return void 0;
  const options = { fileIssues: settings["file-issues"], labels: settings.labels, maxIssues: settings["max-issues"] };
  if (how === "none") {
    if (!tracker || report.baseError === void 0) return void 0;
    const { old } = await publish(tracker, report, dialect, { ...options, dryRun: true });
    return { ...NOTHING_PUBLISHED, old };
  }
  if (!tracker && how === "write") {
    const error = "There is no token or no GITHUB_REPOSITORY. Set both, or use mode: run, which publishes nothing.";
    return { ...NOTHING_PUBLISHED, errors: [error] };
  }
  const publication = await publish(tracker, report, dialect, { ...options, dryRun: how !== "write" });
  for (const line of publication.log) log.info(how === "outline" ? line.replace(/:\n.*/s, ".") : line);
  return publication;
}
var NOTHING_PUBLISHED = { issues: /* @__PURE__ */ new Map(), opened: [], reopened: [], old: [], errors: [], log: [] };
function shownPath({ cwd }, path2) {
  const inside2 = relative2(cwd, path2);
  return inside2.startsWith("..") ? path2 : inside2 || ".";
}

// src/commands/report.ts
async function reportRuns(context, folders, publishing, out) {
  const { report: merged, dialect } = await readRuns(
    folders.map((folder) => resolve4(context.cwd, folder)),
    (name) => driverForSaved(context, name)
  );
  const report = linked(merged, context);
  const outcome2 = await conclude(context, report, dialect, publishing);
  if (out === void 0) return outcome2;
  const { reportFile } = await writeOut(out, report, dialect, outcome2.publication?.issues);
  return { ...outcome2, reportFile };
}

// src/github/runner.ts
async function readRunner() {
  const { context, defaults } = await loadToolkit();
  const repository = process.env["GITHUB_REPOSITORY"] || void 0;
  const serverUrl = context.serverUrl || "https://github.com";
  return {
    event: context.eventName ? { name: context.eventName, payload: context.payload } : void 0,
    commit: context.sha || void 0,
    repository,
    runUrl: repository && context.runId ? `${serverUrl}/${repository}/actions/runs/${context.runId}` : void 0,
    serverUrl,
    apiUrl: String(defaults.baseUrl),
    fetch: defaults.request?.fetch
  };
}
async function loadToolkit() {
  try {
    return await import("./chunk-4PV4PA57.js");
  } catch (error) {
    throw new SetupError(
      error instanceof SyntaxError ? `The event file at GITHUB_EVENT_PATH is not JSON: ${error.message}.` : `Cannot read the environment: ${messageOf(error)}. Check GITHUB_EVENT_PATH, GITHUB_API_URL and https_proxy.`
    );
  }
}

// src/commands/replay.ts
import { resolve as resolve5 } from "node:path";

// src/commands/context.ts
async function withBuilds(context, use) {
  const { cwd, credentials, signal, settings, log, onBuilt } = context;
  const change2 = settings.base ? { ...context.change, before: void 0, target: settings.base } : context.change;
  const builds = new Builds(new Repository(cwd, { credentials, signal }), change2, settings, log, onBuilt);
  try {
    return await use(builds);
  } finally {
    if (!signal.aborted) await builds.keepCache();
    builds.removeTrees();
  }
}

// src/commands/replay.ts
async function replay(context, path2) {
  const { settings, log } = context;
  const { driver, bug } = await openFinding(context, path2);
  const { outcome: outcome2, reason, table } = await withBuilds(
    context,
    async (builds) => replayOn(context, driver, (await builds.buildHead()).path, bug)
  );
  if (outcome2 === "inconclusive") return { code: 2, reason: `The replay is inconclusive: ${reason ?? "no answer"}` };
  if (outcome2 === "passes") {
    log.info(`Finding ${bug.id} is fixed in this build: both sides ran and agree.`);
    return { code: 0 };
  }
  log.info(`${tableText(table, driver, bug.case)}
Finding ${bug.id} still fails.`);
  return { code: settings["fail-on"] === "never" ? 0 : 1 };
}
async function openFinding(context, path2) {
  const { engine, bug, folder } = await readFinding(resolve5(context.cwd, path2));
  const driver = await driverForSaved(context, engine);
  if (!goesBy(driver, engine)) {
    throw new SetupError(
      `${path2} is a finding for ${engine}, but engine is set to ${driver.name}. Pass --engine, or list the former name under formerly in the profile.`
    );
  }
  const needed = bug.case.engineArgs;
  if (!needed.every((option) => context.settings["engine-args"].includes(option))) {
    const flag = `--engine-args=${shellCommand([shellCommand(needed)])}`;
    throw new SetupError(`This finding needs options that this run lacks. If you trust them, add ${flag}`);
  }
  return { driver, bug, folder };
}
function replayOn(context, driver, path2, bug) {
  const options = { engineArgs: context.settings["engine-args"], signal: context.signal };
  return withEngine(driver.open({ path: path2 }), (engine) => replayBug(engine, bug, options));
}

// src/build/bisect.ts
async function bisect({ git, judge, signal }, good, bad) {
  const goods = [good];
  const skipped = /* @__PURE__ */ new Set();
  let commit2 = bad;
  for (; ; ) {
    const lines2 = await git.lines(["rev-list", "--bisect-all", commit2, "--not", ...goods]);
    const untested = lines2.map((line) => line.replace(/ .*/, "")).filter((candidate) => candidate !== commit2);
    const open = untested.filter((candidate) => !skipped.has(candidate));
    const next = open[Math.min(2 ** (untested.length - open.length) - 1, open.length >> 1)];
    if (next === void 0 || signal?.aborted) return { commit: commit2, untested };
    const judgement = await judge(next);
    if (judgement === "good") goods.push(next);
    else if (judgement === "bad") commit2 = next;
    else skipped.add(next);
  }
}
async function bisectBackwards(search2, from) {
  let bad = from;
  const history = await search2.git.lines(["rev-list", "--first-parent", from]);
  for (let back = 1; !search2.signal?.aborted; back *= 8) {
    const commit2 = history[Math.min(back, history.length - 1)] ?? from;
    const judgement = await search2.judge(commit2);
    if (judgement === "good") return bisect(search2, commit2, bad);
    if (judgement === "bad") bad = commit2;
    if (commit2 === history.at(-1)) break;
  }
  return void 0;
}

// src/commands/bisect.ts
var JUDGEMENTS = { fails: "bad", passes: "good", inconclusive: "skip" };
var MAX_CANDIDATES = 10;
async function bisectFinding(given, path2, ends) {
  const { driver, bug, folder } = await openFinding(given, path2);
  return withBuilds(given, async (builds) => {
    builds.requireRebuildable("Cannot bisect");
    const context = withBudget(given);
    const { repository } = builds;
    const good = await repository.commit(ends.good);
    const bad = await repository.commit(ends.bad);
    const search2 = searchFor(context, driver, builds, builds.newTree(), bug);
    if (await search2.judge(bad) !== "bad") {
      throw new SetupError(`The finding was not seen to fail at ${ends.bad}. Pass a commit where it does as --bad.`);
    }
    if (await search2.judge(good) !== "good") {
      throw new SetupError(`The finding was not seen to pass at ${ends.good}. Pass a commit where it does as --good.`);
    }
    const culprit = await bisect(search2, good, bad);
    const commits2 = candidates(culprit);
    if (!commits2) {
      const left = `${culprit.untested.length} commits before ${shortCommit(culprit.commit)} are untested`;
      throw new SetupError(`The bisection did not finish: ${left}. Raise bisect-time, or make build work on them.`);
    }
    context.log.info(commits2.length === 1 ? "The first bad commit is:" : "The first bad commit is one of:");
    for (const commit2 of commits2) context.log.info(`${commit2} ${await repository.subject(commit2)}`);
    if (folder !== void 0) await saveFirstBad(folder, commits2, driver);
    return { code: 0 };
  });
}
async function bisectNewFindings(given, driver, builds, found, known = []) {
  const fresh = found.findings.filter(({ id: id2, flaky }) => !flaky && !known.some((bug) => bug.id === id2));
  if (given.settings["bisect-time"] === 0 || fresh.length === 0 || given.signal.aborted) return found;
  const context = withBudget(given);
  let report = found;
  try {
    builds.requireRebuildable("Cannot bisect");
    const tree = builds.newTree();
    for (const finding of fresh) {
      const culprit = await culpritOf(searchFor(context, driver, builds, tree, finding), builds, report, finding);
      const commits2 = culprit && candidates(culprit);
      if (commits2) report = withFirstBad(report, finding.id, commits2);
      context.log.info(`First bad commit of ${finding.id}: ${commits2?.map(shortCommit).join(" or ") ?? "not found"}`);
    }
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    context.log.warn(error.message);
  }
  return report;
}
async function culpritOf(search2, builds, { engine, baseCommit }, { origin }) {
  const head2 = await builds.repository.commit(engine.commit ?? "HEAD");
  if (origin === "regression" && baseCommit !== void 0) return bisect(search2, baseCommit, head2);
  return bisectBackwards(search2, origin === "preexisting" ? baseCommit ?? head2 : head2);
}
function searchFor(context, driver, builds, tree, bug) {
  const { signal, log } = context;
  const judge = async (commit2) => {
    try {
      const { outcome: outcome2, reason } = await replayOn(context, driver, await builds.buildIn(tree, commit2, signal), bug);
      log.info(`${shortCommit(commit2)}: ${JUDGEMENTS[outcome2]}${reason ? `. ${reason}` : ""}`);
      return JUDGEMENTS[outcome2];
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      log.info(`${shortCommit(commit2)}: skip. ${error.message.replace(/ Its log ends:.*/s, "")}`);
      return "skip";
    }
  };
  return { git: builds.repository.git, judge, signal };
}
function withBudget(context) {
  const budget = context.settings["bisect-time"];
  return budget === 0 ? context : { ...context, signal: withDeadline(context.signal, budget) };
}
function candidates({ commit: commit2, untested }) {
  return untested.length < MAX_CANDIDATES ? [...untested, commit2] : void 0;
}

// src/pipeline.ts
import { resolve as resolve6 } from "node:path";

// src/commands/job.ts
async function prepareJob(context, driver, builds) {
  const { settings, signal, log } = context;
  if (settings.base !== void 0) await builds.baseCommit();
  const { path: path2, commit: commit2, folder } = await builds.buildHead();
  const changed = await builds.changedFiles();
  const job = {
    settings: campaignSettings(settings),
    openEngine: () => driver.open({ path: path2 }),
    openBase: builds.wantsBase ? async () => driver.open({ path: await builds.buildBase() }) : void 0,
    threads: threadsFor(engineOf(context), path2, () => builds.buildBase()),
    known: await readKnownBugs(context, driver),
    aimedAt: (table) => aimedFeatures(changed, table, settings.aim),
    signal,
    onProgress: (stats, findings) => log.progress(progressLine(stats, findings, settings.time))
  };
  const baseCommit = builds.wantsBase ? await builds.baseCommit().catch(() => void 0) : void 0;
  return { job, commit: commit2, baseCommit, folder };
}
async function readKnownBugs({ tracker, log }, driver) {
  try {
    return tracker ? await knownBugs(tracker, driver) : [];
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    log.warn(`Running without the known bugs. ${error.message}`);
    return [];
  }
}
function progressLine({ seconds: seconds2, cases, rulesChecked }, findings, timeMs) {
  const rate = (rulesChecked / Math.max(seconds2, 1)).toFixed(1);
  const clock = `${Math.floor(seconds2)}/${Math.ceil(timeMs / 1e3)} s`;
  return `${clock}, cases: ${cases}, rules checked: ${rulesChecked} (${rate}/s), findings: ${findings}`;
}

// src/pipeline.ts
async function runPipeline(context, test, publishing) {
  const { settings, runUrl: runUrl2, log } = context;
  const startedAt = /* @__PURE__ */ new Date();
  const out = resolve6(context.cwd, settings.out);
  const driver = await driverOf(context);
  await claimOut(out);
  const report = await withCoverage(
    context,
    () => withBuilds(context, async (builds) => {
      const head2 = await prepareJob(context, driver, builds);
      const { job, commit: commit2, baseCommit } = head2;
      const meter = await startMeter(context, head2);
      const result = await test(context, driver, meter.job);
      const run = { engine: driver.name, commit: commit2, baseCommit, shard: settings.shard, runUrl: runUrl2, startedAt };
      const found = createReport(result, run);
      const { folderOf } = await writeOut(out, found, driver);
      showFindings(context, found, driver, folderOf);
      return bisectNewFindings(context, driver, builds, await meter.addTo(found), job.known);
    })
  );
  const outcome2 = await conclude(context, report, driver, publishing);
  const { reportFile } = await writeOut(out, report, driver, outcome2.publication?.issues);
  log.info(`The results are in ${shownPath(context, out)}`);
  return { ...outcome2, reportFile };
}

export {
  scriptsOf,
  Repository,
  canRebuild,
  buildTimeText,
  payloadOf,
  describeRepository,
  failedRunOf,
  occasionOf,
  FORMAT,
  fence,
  blocks,
  bullets,
  Journal,
  jobSummary,
  keepComment,
  trackerOf,
  repositoryUrlOf,
  main,
  annotations,
  readJsonFile,
  REPORT_FILE,
  reportRuns,
  readRunner,
  withBuilds,
  replay,
  bisectFinding,
  prepareJob,
  runPipeline
};
