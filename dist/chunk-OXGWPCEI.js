import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  COMPARATORS,
  IDENTIFIER,
  MAX_FILE_BYTES,
  NEGATIVE_NAN,
  PRIMITIVES,
  REJECTIONS,
  Scratch,
  SetupError,
  aimedFeatures,
  answerText,
  campaignSettings,
  cleanEnvironment,
  clip,
  countFacts,
  counted,
  declared,
  declinedText,
  difference,
  driverForSaved,
  driverOf,
  execa,
  external_exports,
  factsText,
  failingRow,
  float,
  headsOf,
  identityOf,
  indent,
  isPrimitive,
  isSameBug,
  listed,
  listingOf,
  locate,
  mentionedTypes,
  messageOf,
  oneLine,
  plainText,
  readTextFile,
  readsOf,
  replayBug,
  reproducerOf,
  runBuild,
  seenText,
  shellCommand,
  termsOf,
  withEngine
} from "./chunk-QV45LWD3.js";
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
          return new this.Promise(function(resolve6, reject) {
            return setTimeout(resolve6, t);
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
          var args2, cb, error, reject, resolve6, returned, task;
          if (this._running < 1 && this._queue.length > 0) {
            this._running++;
            ({ task, args: args2, resolve: resolve6, reject } = this._queue.shift());
            cb = await (async function() {
              try {
                returned = await task(...args2);
                return function() {
                  return resolve6(returned);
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
          var promise, reject, resolve6;
          resolve6 = reject = null;
          promise = new this.Promise(function(_resolve, _reject) {
            resolve6 = _resolve;
            return reject = _reject;
          });
          this._queue.push({ task, args: args2, resolve: resolve6, reject });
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
              return new this.Promise((resolve6, reject) => {
                if (finished()) {
                  return resolve6();
                } else {
                  return this.on("done", () => {
                    if (finished()) {
                      this.removeAllListeners("done");
                      return resolve6();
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
              return new this.Promise(function(resolve6, reject) {
                return fn(...args3, function(...args4) {
                  return (args4[0] != null ? reject : resolve6)(args4);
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

// src/report/report.ts
var FORMAT = 1;
function createReport(result, context) {
  const { commit: commit2, baseCommit, runUrl: runUrl3, shard: shard2 = { index: 1, count: 1 } } = context;
  const engine = { name: context.engine, ...result.engine, commit: commit2 };
  return {
    ...result,
    engine,
    baseCommit,
    runUrl: runUrl3,
    startedAt: (context.startedAt ?? new Date(Date.now() - result.stats.seconds * 1e3)).toISOString(),
    shards: { indexes: [shard2.index], count: shard2.count },
    findings: regressionsFirst(result.findings.map((finding2) => ({ ...finding2, engine, runUrl: runUrl3 }))),
    replays: result.replays.map((replay2) => ({ ...replay2, build: engine.build })),
    problems: []
  };
}
function withFirstBad(report, id2, firstBad) {
  return { ...report, findings: report.findings.map((found) => found.id === id2 ? { ...found, firstBad } : found) };
}
var isRegression = (finding2) => finding2.origin === "regression";
var regressionsFirst = (findings) => findings.toSorted((a, b) => Number(isRegression(b)) - Number(isRegression(a)));
function fixedBugs({ replays, findings }) {
  const failing = new Set([...findings, ...replays.filter(({ outcome: outcome2 }) => outcome2 === "fails")].map(({ id: id2 }) => id2));
  const fixed = replays.filter(({ id: id2, outcome: outcome2, base }) => outcome2 === "passes" && base === "fails" && !failing.has(id2));
  return [...new Set(fixed.map(({ id: id2 }) => id2))];
}

// src/support/commit.ts
var shortCommit = (commit2) => commit2.slice(0, 9);

// src/report/explain.ts
var MAX_NAMED = 3;
function explanation(finding2, dialect, quote) {
  const { kind, needs, blame, flaky, reruns } = finding2;
  const it = `The ${kind === "mismatch" ? "difference" : kind}`;
  const without = needs.slice(0, 10).map((name) => `without ${quote(name)}`);
  return [
    symptom(finding2, dialect, quote),
    finding2.case.expected && finding2.source.kind === "generated" && "The known answer is the base build's, and crossrule's own evaluation of the rule agrees with it.",
    without.length > 0 && `${it} goes away ${without.join(", and ")}.`,
    blame.length > 0 && `${without.length > 0 ? "It also" : it} goes away with ${blame.length > 1 ? "any one of " : ""}${listed(blame.map(quote))} switched off.`,
    flaky && `It is flaky: it showed in ${reruns.failed} of ${counted(reruns.total, "re-run")}.`
  ].filter(Boolean).join(" ");
}
function symptom(finding2, dialect, quote) {
  const row = failingRow(finding2.table);
  if (finding2.kind === "mismatch") return mismatch(row, finding2.case.expected !== void 0, dialect, quote);
  const verb = { crash: "crashes on", error: "gives an error for", hang: "does not finish" }[finding2.kind];
  const said = finding2.message ? ` Its message is ${quote(finding2.message.replace(/\.$/, ""))}.` : "";
  if (row && !row.optimized) return `${dialect.title} ${verb} a rule that runs alone.${said}`;
  const contrast = row?.references.length ? ", although it answers for its rules run one at a time" : "";
  return `${dialect.title} ${verb} the whole program${contrast}.${said}`;
}
function mismatch(row, answerIsKnown, dialect, quote) {
  const other = answerIsKnown ? "its known answer" : "its rules run one at a time";
  if (row?.optimized?.answer.kind !== "rows") return `The whole program disagrees with ${other}.`;
  const { program, answer } = row.optimized;
  const actual = new Map(Object.entries(answer.rows));
  const differing = Object.entries(row.expected).map(([relation, expected]) => {
    const got = actual.get(relation) ?? [];
    return { relation, extra: difference(got, expected), missing: difference(expected, got) };
  }).filter(({ extra, missing }) => extra.length + missing.length > 0);
  const [first] = differing;
  if (!first) return `The whole program disagrees with ${other}.`;
  const names = listed(differing.map(({ relation }) => quote(relation)));
  const facts = (tuples2) => namedFacts(program, first.relation, tuples2, dialect, quote);
  return [
    differing.length > 1 ? `Relations ${names} differ` : `Relation ${names} differs`,
    ` between the whole program and ${other}.`,
    first.extra.length > 0 ? ` Only the whole program derives ${facts(first.extra)}.` : "",
    first.missing.length > 0 ? ` The whole program lacks ${facts(first.missing)}.` : ""
  ].join("");
}
function namedFacts(program, relation, tuples2, dialect, quote) {
  const named = tuples2.slice(0, MAX_NAMED).map((tuple) => quote(dialect.syntax.printFacts(program, relation, [tuple]).trim().replace(/\.$/, "")));
  return listed(tuples2.length > MAX_NAMED ? [...named, `${tuples2.length - MAX_NAMED} more`] : named);
}
function buildName({ commit: commit2, version }, { title }, quote) {
  if (commit2) return `${title} at ${quote(shortCommit(commit2))}`;
  return version && version !== "unknown" ? `${title} ${quote(version)}` : title;
}
function provenance(finding2, dialect, quote) {
  const { engine, reruns, original: original2, partlyReduced } = finding2;
  const [before, after] = [original2.rules.length, finding2.case.program.rules.length];
  const size = before > after ? `reduced from ${counted(before, "rule")} to ${after}` : counted(after, "rule");
  return [
    buildName(engine, dialect, quote) + (engine.build ? ` (${quote(engine.build)})` : ""),
    `failed ${reruns.failed} of ${counted(reruns.total, "re-run")}`,
    partlyReduced ? `${size}, only partly reduced in the time allowed` : size,
    sourceText(finding2.source, quote)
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

// src/triage/finding.ts
var KINDS = ["mismatch", "crash", "error", "hang"];
var ORIGINS = ["regression", "preexisting", "unknown"];
var OUTCOMES = ["fails", "passes", "inconclusive"];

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
      choice: external_exports.array(external_exports.array(position)).optional()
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
      value: external_exports.string().max(2e3).regex(new RegExp("^\\P{Cc}*$", "u")).optional()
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
  expected: tuples.optional()
});
var rows = external_exports.record(identifier, tuples);
var exchange = external_exports.object({
  program: programSchema,
  answer: external_exports.discriminatedUnion("kind", [
    external_exports.object({ kind: external_exports.literal("rows"), rows }),
    external_exports.object({ kind: external_exports.literal("rejected"), reason: external_exports.enum(REJECTIONS), message: external_exports.string() }),
    external_exports.object({ kind: external_exports.literal("crashed"), message: external_exports.string() }),
    external_exports.object({ kind: external_exports.literal("timedOut") })
  ])
});
var finding = external_exports.object({
  id,
  fingerprint: id,
  kind: external_exports.enum(KINDS),
  origin: external_exports.enum(ORIGINS),
  flaky: external_exports.boolean(),
  reruns: external_exports.object({ failed: count, total: count }),
  hits: count,
  firstSeenSeconds: seconds,
  features: labels,
  blame: labels,
  message: external_exports.string().optional(),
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
var findingFileSchema = external_exports.looseObject({ format: external_exports.literal(FORMAT) }).transform((file) => file).pipe(finding);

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
var recordSchema = external_exports.object({
  id,
  /** The fingerprints that releases have computed for this bug. */
  fingerprints: external_exports.array(id).max(20).readonly(),
  engine: label,
  /** The kind of build that the case fails on. */
  build: label,
  kind: external_exports.enum(KINDS),
  flaky: external_exports.boolean(),
  message: external_exports.string().optional(),
  /** Absent if it would not fit. */
  case: caseSchema.optional(),
  firstBad: commits.optional(),
  /** Set while the bug has not reached the default branch. */
  onlyIn: external_exports.union([external_exports.strictObject({ pullRequest: external_exports.int().positive() }), external_exports.strictObject({ branch: label })]).optional()
});
var BLOCK = /^<!-- crossrule:bug format=(\d{1,4}) id=([0-9a-f]{12}) (.*)-->[ \t]*$/gm;
function recordOf(finding2) {
  const { id: id2, fingerprint, engine, kind, flaky, message, firstBad } = finding2;
  const identity = { id: id2, fingerprints: [fingerprint], engine: engine.name, build: engine.build };
  return { ...identity, kind, flaky, message, case: finding2.case, firstBad };
}
function knownBugOf({ id: id2, kind, flaky, message, case: stored }) {
  return stored && { id: id2, kind, flaky, message, case: stored };
}
function hiddenBlock(record) {
  const data = deflateRawSync(JSON.stringify(record)).toString("base64");
  return `<!-- crossrule:bug format=${FORMAT} id=${record.id} data=${data} -->`;
}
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
  const shown = items.length > max ? [...items.slice(0, max), `and ${items.length - max} more`] : items;
  return shown.map((item) => `- ${item}`).join("\n");
}
function firstThatFits(limit, versions) {
  let text = "";
  for (const version of versions) {
    text = version();
    if (text.length <= limit) break;
  }
  return text;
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
function iterationTable(finding2, dialect, from = 0) {
  const head2 = `<tr>${HEADINGS.map((heading) => `<th>${heading}</th>`).join("")}</tr>`;
  const rows2 = finding2.table.slice(from).map((row, index) => tableRow(row, from + index, finding2, dialect));
  return ["<table>", head2, ...rows2, "</table>"].join("\n");
}
var inputFiles = ({ files }) => blocks(
  ...Object.entries(files).map(
    ([name, text]) => text ? `${code(name)}:

${fence(text)}` : `${code(name)}, empty`
  )
);
function tableRow(row, index, finding2, dialect) {
  const { optimized } = row;
  const optimizedCells = optimized ? [programCell(listingOf(optimized.program, dialect, finding2.case.engineArgs)), answerCell(optimized, dialect)] : ["not run", "not run"];
  const cells = [...referenceCells(row, finding2, dialect), ...optimizedCells].map(cell);
  return ["<tr>", `<td>${row.failed ? `<b>${index}</b> \u2260` : index}</td>`, ...cells, "</tr>"].join("\n");
}
function referenceCells({ references, optimized, expected }, finding2, dialect) {
  if (references.length === 0 && optimized) {
    const facts = factsText(optimized.program, expected, dialect);
    const source = finding2.case.expected ? "none: the answer is known" : "no new one";
    return [source, facts ? fence(facts, listingOf(optimized.program, dialect).highlight) : EMPTY];
  }
  const numbered = (parts) => blocks(
    ...parts.map((part, at) => parts.length > 1 ? `(${at + 1})${part === EMPTY ? " " : "\n\n"}${part}` : part)
  );
  return [
    numbered(references.map(({ program }) => programCell(listingOf(program, dialect)))),
    numbered(references.map((exchange2) => answerCell(exchange2, dialect)))
  ];
}
function answerCell({ program, answer }, dialect) {
  const text = answerText(program, answer, dialect);
  if (answer.kind !== "rows") return fence(wrapped(text));
  return text ? fence(text, listingOf(program, dialect).highlight) : EMPTY;
}
var wrapped = (message) => message.replace(/(?=.{51})(.{1,50}|\S+) /g, "$1\n");
function programCell(listing) {
  const options = listing.options.length > 0 && `with ${code(shellCommand(listing.options))}`;
  return blocks(fence(listing.text, listing.highlight), options, inputFiles(listing));
}
var cell = (content) => content.includes("\n") ? blocks("<td>", content, "</td>") : `<td>${content}</td>`;

// src/report/issue.ts
var SPARE = 1e3;
var LEGEND = details(
  "How to read the table",
  "P<sup>ref</sup> runs the iteration's new rule alone, on the facts derived so far, so nothing can be optimised across rules. P<sup>opt</sup> is the whole program up to that rule. Both ran on the same engine and should agree; either may be the wrong one."
);
function issueBody(finding2, dialect, { onlyIn } = {}) {
  const record = { ...recordOf(finding2), onlyIn };
  const place = onlyIn && `So far it is only ${placeText(onlyIn)}.`;
  const versions = descriptions(finding2, dialect, "### Reproduce", place);
  const withBlock = (block) => (version) => () => `${blocks(version(), block)}
`;
  const full = withBlock(hiddenBlock(record));
  const caseless = withBlock(hiddenBlock({ ...record, case: void 0 }));
  return firstThatFits(MAX_BODY - SPARE, [
    ...versions.slice(0, -1).map(full),
    ...versions.slice(-2, -1).map(caseless),
    ...versions.slice(-1).flatMap((version) => [full(version), caseless(version)])
  ]);
}
var placeText = (onlyIn) => "pullRequest" in onlyIn ? `in pull request #${onlyIn.pullRequest}` : `on the branch ${code(onlyIn.branch)}`;
var findingSection = (finding2, dialect, limit) => firstThatFits(limit, descriptions(finding2, dialect, "**Reproduce**").slice(2));
function descriptions(finding2, dialect, heading, place) {
  const { table, firstBad, runUrl: runUrl3 } = finding2;
  const opening2 = blocks(
    explanation(finding2, dialect, code),
    [place, firstBad && firstBadText(firstBad)].join(" ").trim()
  );
  const footer = [...provenance(finding2, dialect, code), ...runUrl3 ? [`[run](${runUrl3})`] : []].join(" \xB7 ");
  const elsewhere = (what) => `${what} too long for this page: see ${code(`findings/${finding2.id}`)} in the run's results.`;
  const withTable = (from) => blocks(
    opening2,
    table.length > 0 && iterationTable(finding2, dialect, from),
    from > 0 && elsewhere("The earlier rows are"),
    heading,
    reproduce(finding2, dialect, true),
    footer
  );
  return [
    () => blocks(withTable(0), original(finding2, dialect), LEGEND),
    () => blocks(withTable(0), elsewhere("The program before reduction is"), LEGEND),
    () => withTable(0),
    () => withTable(Math.max(0, table.length - 1)),
    () => blocks(opening2, elsewhere("The table is"), heading, reproduce(finding2, dialect, false), footer),
    () => blocks(opening2, elsewhere("The program is"), footer)
  ];
}
function reproduce(finding2, dialect, hasTable) {
  const { listing, side } = reproducerOf(finding2, dialect);
  const file = `bug.${listing.extension}`;
  const inTable = hasTable && side;
  const save = `Save ${inTable ? `the last ${side} program` : "this program"} as ${code(file)}`;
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
function original(finding2, dialect) {
  const listing = listingOf(finding2.original, dialect, finding2.case.engineArgs);
  const command = listing.options.length > 0 && dialect.syntax.command(`original.${listing.extension}`, listing.options);
  return details(
    "The program before reduction",
    blocks(fence(listing.text, listing.highlight), inputFiles(listing), command && fence(command, "sh"))
  );
}

// src/report/overview.ts
var bare = (text) => plainText(oneLine(text, 1e3));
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
  return [
    report.interrupted && "The run was interrupted before its time was up.",
    baseError !== void 0 && `There was no base to compare with: ${quote(baseError)}`,
    ...problems.map((problem) => `Not merged: ${quote(problem)}`),
    features.length > 0 && `Switched off, because the engine refused them at start-up: ${listed(features, 30)}.`,
    // Under `check`, the program is the user's own, and is listed as declined.
    stats.invalidPrograms > 0 && report.declined.length === 0 && `The engine refused ${counted(stats.invalidPrograms, "program")} as ill-formed, which is crossrule's fault` + (invalidMessages.length > 0 ? `: ${listed(invalidMessages.map(quote), 3)}` : "."),
    stats.unconfirmed > 0 && `${counted(stats.unconfirmed, "failure")} could not be confirmed, and went unreported.`,
    ...inconclusive.map(
      ({ id: id2, reason }) => `The replay of ${id2} was inconclusive${reason ? `: ${quote(reason)}` : "."}`
    )
  ].filter((warning) => warning !== false);
}

// src/report/title.ts
var MAX_TITLE = 240;
var SYMPTOMS = {
  mismatch: "results differ",
  crash: "crash",
  error: "error",
  hang: "hang"
};
var titleOf = (finding2, engine, others = []) => plainText(distinctTitle(finding2, engine, others, (text) => text));
var markdownTitle = (finding2, engine, others = []) => distinctTitle(finding2, engine, others, code);
var withId = (title, id2) => `${title} [${id2}]`;
function distinctTitle(finding2, engine, others, quote) {
  const title = describe(finding2, engine, quote);
  const shared = others.some((other) => other.id !== finding2.id && describe(other, engine, quote) === title);
  return shared ? withId(title, finding2.id) : title;
}
function describe({ kind, features, blame, message }, engine, quote) {
  const word = (text, max = 60) => quote(oneLine(text.replaceAll("`", "'").replace(/@(?=\w)/g, "@ "), max));
  const words = (names, max) => listed(
    names.map((name) => word(name)),
    max
  );
  const symptom2 = `${oneLine(engine, 40)}: ${SYMPTOMS[kind]}`;
  const where = features.length > 0 ? ` with ${words(features, 5)}` : "";
  const pass = blame.length > 0 ? ` (${words(blame, 2)})` : "";
  const said = message ? `: ${word(message, 110)}` : "";
  const versions = [symptom2 + where + pass + said, symptom2 + where + said, symptom2 + pass + said, symptom2 + said];
  return versions.find((title) => title.length <= MAX_TITLE) ?? symptom2;
}

// src/report/summary.ts
var MAX_SUMMARY = Math.floor(1024 * 1024 / 3);
var MAX_SECTIONS = 20;
function jobSummary(report, dialect, issues = /* @__PURE__ */ new Map()) {
  const features = Object.entries(report.stats.features).map(([name, count2]) => `${code(name)} ${count2}`);
  const coverage = features.length > 0 && details("Checked rules with a result, by feature", listed(features, 300));
  return `${overview({ report, dialect, issues }, report.findings, MAX_SUMMARY, coverage)}
`;
}
function pullRequestComment(report, dialect, issues) {
  const inFull = report.findings.filter(
    (finding2) => isRegression(finding2) || finding2.origin === "unknown" && !issues.has(finding2.id)
  );
  const run = report.runUrl !== void 0 && `[The run](${report.runUrl}) has every finding in full.`;
  return overview({ report, dialect, issues }, inFull, MAX_BODY - 500, run);
}
var hasNews = (report) => report.findings.length + fixedBugs(report).length + report.problems.length > 0;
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
  const group = (heading, origin) => {
    const findings = report.findings.filter((finding2) => finding2.origin === origin);
    const brief = findings.filter((finding2) => !inFull.includes(finding2)).map((finding2) => headline(finding2, page));
    const full = findings.filter((finding2) => inFull.includes(finding2)).map((finding2) => section(finding2, page, room));
    return findings.length > 0 && blocks(`### ${heading}`, ...full, bullets(brief, items));
  };
  const list = (heading, lines) => lines.length > 0 && blocks(`### ${heading}`, bullets(lines, items));
  const fixed = fixedBugs(report).map((id2) => {
    const issue = issues.get(id2);
    return issue ? `${link(issue)} ${code(issue.title.replaceAll("`", ""))}` : code(id2);
  });
  const declined = report.declined.map(
    ({ path, line, reason }) => `${code(line ? `${path}:${line}` : path)} ${code(reason)}`
  );
  return blocks(
    `## crossrule: ${verdict(report)}`,
    group("Regressions", "regression"),
    group("Findings not compared with a base", "unknown"),
    list("Fixed by this change", fixed),
    group("Old bugs, which the base has too", "preexisting"),
    list("Declined", declined),
    "### What was tested",
    testedText(report, dialect, code),
    bullets(warningsOf(report, code), items)
  );
}
function verdict(report) {
  const count2 = (origin) => report.findings.filter((found) => found.origin === origin).length;
  const [regressions, unknown, old] = [count2("regression"), count2("unknown"), count2("preexisting")];
  const fixed = fixedBugs(report).length;
  const parts = [
    regressions > 0 && counted(regressions, "regression"),
    unknown > 0 && counted(unknown, "finding"),
    regressions + unknown === 0 && old + fixed > 0 && "no regression",
    fixed > 0 && `${counted(fixed, "bug")} fixed`,
    old > 0 && counted(old, "old bug")
  ];
  return parts.filter(Boolean).join(", ") || (report.stats.rulesChecked > 0 ? "no finding" : "no rule was checked");
}
var link = ({ number, url }) => `[#${number}](${url})`;
function headline(finding2, { report, dialect, issues }) {
  const issue = issues.get(finding2.id);
  const notes = [issue ? link(issue) : code(finding2.id), seenText(finding2.hits)];
  return `${markdownTitle(finding2, dialect.title, report.findings)} \xB7 ${notes.join(" \xB7 ")}`;
}
function section(finding2, page, room) {
  const text = findingSection({ ...finding2, runUrl: void 0 }, page.dialect, room);
  return blocks(
    `#### ${headline(finding2, page)}`,
    finding2.origin === "preexisting" ? details("Table and reproducer", text) : text
  );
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
    token: "The token is wrong or has expired. Pass a valid one.",
    permission: `The token lacks the permission ${grant}.`,
    missing: `Either it does not exist, or the token lacks the permission ${grant}.`,
    disabled: 'Issues are disabled there. Enable them, or set file-issues to "none".',
    locked: "The conversation is locked.",
    limit: 'The rate limit is spent. Publish the results later with "crossrule report".',
    invalid: 'GitHub took the request for invalid. Check the "labels" setting.',
    unanswered: 'GitHub did not answer properly. Publish the results later with "crossrule report".'
  }[cause];
  const answer = [failure2.status, failure2.message].filter(Boolean).join(" ");
  return new Refusal(cause, `Could not ${action} (${answer}). ${remedy}`);
}
async function unless(causes, request2) {
  try {
    return await request2;
  } catch (error) {
    if (error instanceof Refusal && causes.includes(error.cause)) return void 0;
    throw error;
  }
}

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
  const request2 = { ...github.where, title, body: body2, labels: [...labels2], request: { retries: 0 } };
  return github.createOnce(
    () => github.ask(
      "open an issue",
      "issues: write",
      async () => issueOf((await github.octokit.issues.create(request2)).data)
    ),
    async () => (await ownIssues(github, after)).find((issue) => issue.title === title)
  );
}
async function updateIssue(github, number, { state, body: body2 }) {
  const update = (reason) => github.ask(
    `update issue #${number}`,
    "issues: write",
    () => github.octokit.issues.update({
      ...github.where,
      issue_number: number,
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

// src/support/workflow-event.ts
function payloadOf({ name, payload }, shape) {
  const result = shape.safeParse(payload);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join(".") || "payload";
  throw new SetupError(`The ${name} event has no valid ${field}. Check GITHUB_EVENT_NAME and GITHUB_EVENT_PATH.`);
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
async function loadBugs(github, engine, after = 0) {
  const issues = await ownIssues(github, after);
  const byId = /* @__PURE__ */ new Map();
  for (const issue of issues) {
    const block = readHiddenBlock(issue.body);
    const record = block && "record" in block ? block.record : void 0;
    if (!block || record && record.engine !== engine) continue;
    byId.set(block.id, [...byId.get(block.id) ?? [], { id: block.id, issue, record }]);
  }
  const bugs = [...byId.values()].flatMap((entries) => {
    const first = entries.find(({ issue }) => issue.state !== "duplicate") ?? entries[0];
    const twins = entries.filter((entry) => entry !== first && entry.issue.state === "open").map(({ issue }) => issue);
    return first ? [{ ...first, twins }] : [];
  });
  return { bugs, newest: issues.at(-1)?.number ?? after };
}
var isDismissed = ({ issue }) => !isOpen(issue) && issue.state !== "completed";
function bugOf(finding2, bugs, { replays }) {
  const { id: id2, fingerprint, kind } = finding2;
  const replayed = replays.find((replay2) => replay2.fingerprint === fingerprint)?.id;
  return bugs.find((bug) => bug.id === id2) ?? bugs.find((bug) => bug.id === replayed) ?? bugs.find((bug) => bug.id === fingerprint || bug.record?.fingerprints.includes(fingerprint)) ?? bugs.find(({ record }) => record?.kind === kind && hasCaseOf(record, finding2));
}
var hasCaseOf = (record, finding2) => isDeepStrictEqual(record.case, JSON.parse(JSON.stringify(finding2.case)));

// src/publish/context.ts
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

// src/publish/life.ts
import { isDeepStrictEqual as isDeepStrictEqual3 } from "node:util";

// src/github/comments.ts
async function findComment(github, thread, marker) {
  return (await ownComments(github, thread)).find(({ body: body2 }) => body2.startsWith(marker));
}
async function writeComment(github, thread, body2, existing) {
  const { octokit, where } = github;
  const write = (request2) => github.ask(`comment on #${thread.number}`, `${thread.kind}: write`, request2);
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

// src/publish/standing.ts
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";
function placeOf({ pullRequest, branch }) {
  if (pullRequest !== void 0) return { pullRequest };
  return branch === void 0 ? void 0 : { branch };
}
async function standingOf({ issue, record }, occasion, github, startedAt) {
  const onlyIn = record?.onlyIn;
  const here = isDeepStrictEqual2(onlyIn, placeOf(occasion));
  if (!onlyIn || !isOpen(issue) && !here) return "default";
  if ("branch" in onlyIn) {
    if (here) return "here";
    return await tipOf(github, onlyIn.branch) === void 0 ? "default" : "elsewhere";
  }
  const state = await pullRequestState(github, onlyIn.pullRequest, startedAt);
  return { open: here ? "here" : "elsewhere", merged: "default", closed: "abandoned" }[state];
}

// src/publish/status.ts
var FLAKY_PASSES = 3;
var MARKER = "<!-- crossrule:status ";
async function nextStatus(issue, outcome2, context) {
  const { github, journal, report } = context;
  const thread = { kind: "issues", number: issue.number };
  const existing = issue.comments > 0 ? await findComment(github, thread, MARKER) : void 0;
  const [, seenBefore = "0", passedBefore = "0", lastRun] = /seen=(\d+) passes=(\d+) run=(\S+)/.exec(existing?.body ?? "") ?? [];
  const step = lastRun === report.startedAt ? 0 : 1;
  const seen = Number(seenBefore) + (outcome2 === "seen" ? step : 0);
  const passes = outcome2 === "seen" ? 0 : Number(passedBefore) + step;
  const body2 = blocks(
    `${MARKER}seen=${seen} passes=${passes} run=${report.startedAt} -->`,
    outcome2 === "seen" ? `Seen again in ${counted(seen, "run")}, last ${whereAndWhen(context)}.` : `Its case passed in the last ${counted(passes, "run")}, most recently ${whereAndWhen(context)}. It is flaky, so it stays open until that makes ${FLAKY_PASSES}.`
  );
  const save = () => writeComment(github, thread, body2, existing);
  return { passes, save: () => journal.write(`update the status comment of #${issue.number}`, save, body2) };
}
function whereAndWhen({ report, occasion }) {
  const { engine, startedAt, runUrl: runUrl3 } = report;
  const place = placeOf(occasion);
  const parts = [
    engine.commit ? `at ${engine.commit}` : `with version ${code(engine.version || "unknown")}`,
    place && placeText(place),
    `on ${startedAt.slice(0, 10)}`,
    runUrl3 && `([run](${runUrl3}))`
  ];
  return parts.filter(Boolean).join(" ");
}

// src/publish/life.ts
var MAX_FINGERPRINTS = 20;
async function tend(encounter, context) {
  const { bug, standing, finding: finding2 } = encounter;
  const { issue, record } = bug;
  const { occasion, report } = context;
  if (isDismissed(bug)) return false;
  const replays = report.replays.filter(({ id: id2 }) => id2 === bug.id);
  const leftAlone = occasion.onDefaultBranch && standing === "elsewhere";
  const seen = finding2 !== void 0 || !leftAlone && replays.some(({ outcome: outcome2 }) => outcome2 === "fails");
  const decides = standing === "here" || occasion.onDefaultBranch && standing === "default";
  if (!isOpen(issue)) {
    if (!seen || !decides || isAfter(issue.closedAt, report.startedAt)) return false;
    await announce(encounter, context, `This bug is back ${whereAndWhen(context)}.`);
    return true;
  }
  if (standing === "abandoned" && record?.onlyIn && !(seen && livesOn(encounter, context))) {
    await move(
      issue,
      { state: "completed" },
      `This bug was only ${placeText(record.onlyIn)}, which closed unmerged.`,
      context
    );
  } else if (seen) {
    await announce(encounter, context);
    if (finding2 || decides || issue.comments === 0) await saveStatus(issue, context);
  } else if (decides && record && // Likewise, one that began before the issue was opened may have tested the code without the bug.
  !isAfter(issue.createdAt, report.startedAt) && replays.some(({ outcome: outcome2, build }) => outcome2 === "passes" && build === record.build)) {
    await closeAsFixed(issue, record, context);
  }
  return false;
}
async function closeTwin(twin, first, context) {
  await move(
    twin,
    { state: "duplicate" },
    `Duplicate of #${first.number}

Two runs found this bug at once.`,
    context
  );
}
function livesOn({ bug }, { occasion }) {
  return !isDeepStrictEqual3(bug.record?.onlyIn, placeOf(occasion));
}
async function saveStatus(issue, context) {
  if (!issue.locked) await (await nextStatus(issue, "seen", context)).save();
}
async function closeAsFixed(issue, { flaky, build }, context) {
  if (flaky) {
    const status = await nextStatus(issue, "passed", context);
    if (status.passes < FLAKY_PASSES) return status.save();
  }
  const kind = build ? ` (${code(build)})` : "";
  const times = flaky ? `, in ${FLAKY_PASSES} runs in a row` : "";
  const news = `Fixed ${whereAndWhen(context)}. Both sides of the stored case ran and agreed, on the same kind of build${kind}${times}.`;
  await move(issue, { state: "completed" }, news, context);
}
async function announce(encounter, context, comeback) {
  const { issue, record } = encounter.bug;
  const learnt = record && learn(record, encounter, context);
  const changed = learnt && JSON.stringify(learnt.record) !== JSON.stringify(record);
  const body2 = changed ? replaceHiddenBlock(issue.body, learnt.record) : void 0;
  const change = {
    state: comeback ? "reopened" : void 0,
    body: body2 && body2.length <= MAX_BODY ? body2 : void 0
  };
  if (change.state ?? change.body)
    await move(issue, change, blocks(comeback, ...change.body ? learnt?.news ?? [] : []), context);
  if (comeback && record?.flaky) await saveStatus(issue, context);
}
function learn(before, encounter, context) {
  const { bug, standing, finding: finding2 } = encounter;
  const { occasion, report, dialect } = context;
  const replays = report.replays.filter(({ id: id2 }) => id2 === bug.id);
  const failed = replays.find(({ outcome: outcome2 }) => outcome2 === "fails");
  const record = { ...before };
  const news = [];
  const place = placeOf(occasion);
  const becamePullRequest = before.onlyIn && "branch" in before.onlyIn && occasion.pullRequest !== void 0;
  if (before.onlyIn && occasion.onDefaultBranch) {
    record.onlyIn = void 0;
    if (isOpen(bug.issue)) news.push(`This bug has reached the default branch: it shows ${whereAndWhen(context)}.`);
  } else if (place && (standing === "abandoned" || becamePullRequest) && finding2 && isRegression(finding2)) {
    record.onlyIn = place;
    news.push(`This bug is now ${placeText(place)}.`);
  }
  if (finding2?.firstBad && finding2.firstBad.length < (before.firstBad?.length ?? Infinity)) {
    record.firstBad = finding2.firstBad;
    news.push(firstBadText(finding2.firstBad));
  }
  if (!occasion.onDefaultBranch && standing !== "here") return { record, news };
  const fingerprints = [...before.fingerprints, failed?.fingerprint, finding2?.fingerprint].flatMap(
    (print) => print ?? []
  );
  record.fingerprints = [...new Set(fingerprints)].slice(-MAX_FINGERPRINTS);
  if (!isOpen(bug.issue)) record.build = failed?.build ?? finding2?.engine.build ?? before.build;
  const passes = !failed && replays.some(({ outcome: outcome2, build }) => outcome2 === "passes" && build === before.build);
  if (finding2 && passes && hasCaseOf(before, finding2)) record.flaky = true;
  else if (finding2 && passes && !before.flaky) {
    const { case: stored, kind, flaky, message, build } = recordOf(finding2);
    Object.assign(record, { case: stored, kind, flaky, message, build });
    const preface = "The case above passes now, but this one fails in the same way. Later runs will replay it instead.";
    news.push(preface, findingSection(finding2, dialect, MAX_BODY - 5e3));
  }
  return { record, news };
}
async function move(issue, change, news, { github, journal }) {
  const { number } = issue;
  const verb = change.state === void 0 ? "update the hidden block of" : change.state === "reopened" ? "reopen" : "close";
  await journal.write(`${verb} #${number}`, () => updateIssue(github, number, change));
  if (news)
    await journal.write(`comment on #${number}`, () => writeComment(github, { kind: "issues", number }, news), news);
}

// src/publish/file.ts
async function fileIssues(fresh, known, settings, context) {
  const { github, occasion, report, dialect, journal } = context;
  const filed = [];
  for (const finding2 of chosen(await withoutAbandoned(fresh, context), settings, journal)) {
    if (journal.blocked) break;
    const draft = draftOf(finding2, report, dialect, settings, isRegression(finding2) ? placeOf(occasion) : void 0);
    const taken = known.bugs.some(({ issue: issue2 }) => issue2.title === draft.title);
    const title = taken ? withId(draft.title, finding2.id) : draft.title;
    const issue = await journal.attempt(
      () => journal.write(opening(title), () => createIssue(github, { ...draft, title }, known.newest), draft.body)
    );
    if (issue) filed.push({ id: finding2.id, issue, opened: true });
  }
  const dropped = settings.labels.filter((label2) => filed.some(({ issue }) => !hasLabel(issue, label2)));
  if (dropped.length > 0) journal.note(`GitHub dropped the labels ${listed(dropped)}: setting them takes push access.`);
  return filed.length > 0 ? await journal.attempt(() => yieldToTwins(filed, known.newest, context)) ?? filed : [];
}
function previewIssues(report, dialect, settings, journal) {
  for (const finding2 of chosen(report.findings, settings, journal)) {
    const { title, body: body2 } = draftOf(finding2, report, dialect, settings);
    journal.preview(opening(title), body2);
  }
}
var opening = (title) => `open the issue "${title}"`;
var hasLabel = (issue, label2) => issue.labels.some((name) => name.toLowerCase() === label2.toLowerCase());
function chosen(findings, { fileIssues: fileIssues2, maxIssues }, journal) {
  const wanted = findings.filter(
    (finding2) => fileIssues2 === "all" || fileIssues2 === "regressions" && isRegression(finding2)
  );
  if (wanted.length > maxIssues) {
    journal.note(`max-issues leaves ${counted(wanted.length - maxIssues, "finding")} with no issue. See the summary.`);
  }
  return wanted.slice(0, maxIssues);
}
async function withoutAbandoned(findings, { github, occasion, journal }) {
  const { pullRequest } = occasion;
  if (pullRequest === void 0 || !findings.some(isRegression)) return findings;
  if (await pullRequestState(github, pullRequest).catch(() => "open") !== "closed") return findings;
  journal.note(`Pull request #${pullRequest} was closed, so its regressions get no issue.`);
  return findings.filter((finding2) => !isRegression(finding2));
}
function draftOf(finding2, report, dialect, { labels: labels2 }, onlyIn) {
  return {
    title: markdownTitle(finding2, dialect.title, report.findings),
    body: issueBody(finding2, dialect, { onlyIn }),
    labels: labels2
  };
}
async function yieldToTwins(filed, after, context) {
  const { bugs } = await loadBugs(context.github, context.dialect.name, after);
  const settled = [];
  for (const entry of filed) {
    const first = bugs.find(({ id: id2 }) => id2 === entry.id)?.issue ?? entry.issue;
    const lost = first.number < entry.issue.number;
    if (lost) await closeTwin(entry.issue, first, context);
    settled.push(lost ? { id: entry.id, issue: first, opened: false } : entry);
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
  /** Whether there is no point in further writes of the same kind. */
  blocked = false;
  note(line) {
    this.log.push(plainText(line));
  }
  /**
   * @param what An imperative, such as "close #3".
   * @param text What is written, which a dry run shows.
   */
  async write(what, request2, text) {
    if (this.dryRun) {
      this.preview(what, text);
      return void 0;
    }
    try {
      const result = await request2();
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

// src/publish/pull-request.ts
async function commentOnPullRequest(number, issues, context) {
  const { github, occasion, report, dialect, journal } = context;
  const thread = { kind: "pull-requests", number };
  const marker = `<!-- crossrule:comment engine=${encodeURIComponent(dialect.name)} `;
  try {
    const existing = await findComment(github, thread, marker);
    if (!existing && !hasNews(report)) return;
    if ((/ run=(\S+)/.exec(existing?.body ?? "")?.[1] ?? "") > report.startedAt) {
      journal.note(`Left the comment on #${number} as it is: a later run wrote it.`);
      return;
    }
    const body2 = blocks(`${marker}run=${report.startedAt} -->`, pullRequestComment(report, dialect, issues));
    const what = `${existing ? "update the comment" : "comment"} on pull request #${number}`;
    await journal.write(what, () => writeComment(github, thread, body2, existing), body2);
  } catch (error) {
    const readOnlyFork = occasion.fork && !occasion.earlierRun && error instanceof Refusal && error.cause === "permission";
    if (!readOnlyFork) throw error;
    journal.note(
      `A fork's pull request has a read-only token, which lacks "pull-requests: write", so the results are only in the job summary. A second workflow on workflow_run, with "mode: report", can comment.`
    );
  }
}

// src/publish/publish.ts
async function publish(tracker, report, dialect, settings) {
  const journal = new Journal(settings.dryRun ?? false);
  const outcome2 = { issues: /* @__PURE__ */ new Map(), opened: [], reopened: [], old: [], dismissed: /* @__PURE__ */ new Set() };
  await journal.attempt(async () => {
    if (!tracker && settings.dryRun) {
      previewIssues(report, dialect, settings, journal);
      return;
    }
    if (!tracker)
      throw new SetupError("Publishing needs a token and a repository. Set GITHUB_TOKEN and GITHUB_REPOSITORY.");
    const { github, event } = tracker;
    const repository = await describeRepository(github);
    const occasion = await occasionOf(github, repository, event, report.engine.commit);
    const context = { github, occasion, report: vetted(report, occasion, repository), dialect, journal };
    if (occasion.fork) journal.note("These results come from a fork's code, so they change no issue.");
    await updateIssues(outcome2, settings, context);
    if (occasion.pullRequest !== void 0) {
      await commentOnPullRequest(occasion.pullRequest, outcome2.issues, withoutDismissed(context, outcome2));
    } else if (occasion.fork) journal.note("No open pull request has the tested commit as its head any more.");
  });
  const { issues, opened, reopened, old } = outcome2;
  return { issues, opened, reopened, old, errors: journal.errors, log: journal.log };
}
async function updateIssues(outcome2, settings, context) {
  const { github, occasion, report, dialect, journal } = context;
  const mayWrite = !occasion.fork && settings.fileIssues !== "none";
  const loading = loadBugs(github, dialect.name);
  const known = await (mayWrite ? journal.attempt(() => loading) : loading.catch(() => void 0));
  if (!known) return;
  const matches = new Map(report.findings.map((finding2) => [finding2, bugOf(finding2, known.bugs, report)]));
  const link2 = (id2, { number, url, title }) => outcome2.issues.set(id2, { number, url, title });
  const fresh = report.findings.filter((finding2) => !matches.get(finding2));
  for (const { id: id2, issue, opened } of mayWrite ? await fileIssues(fresh, known, settings, context) : []) {
    link2(id2, issue);
    if (opened) outcome2.opened.push(id2);
  }
  for (const bug of known.bugs) {
    const findings = report.findings.filter((finding2) => matches.get(finding2) === bug);
    const ids = findings.map(({ id: id2 }) => id2);
    for (const id2 of [bug.id, ...ids]) link2(id2, bug.issue);
    if (isDismissed(bug)) for (const id2 of ids) outcome2.dismissed.add(id2);
    const asked = standingOf(bug, occasion, github, report.startedAt);
    const standing = await (mayWrite ? journal.attempt(() => asked) : asked.catch(() => void 0));
    if (isDismissed(bug) || isOpen(bug.issue) && standing !== "here") outcome2.old.push(...ids);
    if (!mayWrite || !standing || journal.blocked) continue;
    await journal.attempt(async () => {
      if (await tend({ bug, standing, finding: findings[0] }, context)) outcome2.reopened.push(ids[0] ?? bug.id);
      for (const twin of bug.twins) await closeTwin(twin, bug.issue, context);
    });
  }
}
function withoutDismissed(context, { dismissed }) {
  const findings = context.report.findings.filter((finding2) => isRegression(finding2) || !dismissed.has(finding2.id));
  return { ...context, report: { ...context.report, findings } };
}

// src/github/connection.ts
import { setTimeout as sleep } from "node:timers/promises";

// node_modules/@octokit/plugin-retry/dist-bundle/index.js
var import_light = __toESM(require_light(), 1);

// node_modules/@octokit/request-error/dist-src/index.js
var RequestError = class extends Error {
  name;
  /**
   * http status code
   */
  status;
  /**
   * Request options that lead to the error.
   */
  request;
  /**
   * Response object if a response was received
   */
  response;
  constructor(message, statusCode, options) {
    super(message, { cause: options.cause });
    this.name = "HttpError";
    this.status = Number.parseInt(statusCode);
    if (Number.isNaN(this.status)) {
      this.status = 0;
    }
    if ("response" in options) {
      this.response = options.response;
    }
    const requestCopy = Object.assign({}, options.request);
    if (options.request.headers.authorization) {
      requestCopy.headers = Object.assign({}, options.request.headers, {
        authorization: options.request.headers.authorization.replace(
          /(?<! ) .*$/,
          " [REDACTED]"
        )
      });
    }
    requestCopy.url = requestCopy.url.replace(/\bclient_secret=\w+/g, "client_secret=[REDACTED]").replace(/\baccess_token=\w+/g, "access_token=[REDACTED]");
    this.request = requestCopy;
  }
};

// node_modules/@octokit/plugin-retry/dist-bundle/index.js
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
async function wrapRequest(state, octokit, request2, options) {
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
    requestWithGraphqlErrorHandling.bind(null, state, octokit, request2),
    options
  );
}
async function requestWithGraphqlErrorHandling(state, octokit, request2, options) {
  const response = await request2(options);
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
function wrapRequest2(state, request2, options) {
  return state.retryLimiter.schedule(doRequest, state, request2, options);
}
async function doRequest(state, request2, options) {
  const { pathname } = new URL(options.url, "http://github.test");
  const isAuth = isAuthRequest(options.method, pathname);
  const isWrite = !isAuth && options.method !== "GET" && options.method !== "HEAD";
  const isSearch = options.method === "GET" && pathname.startsWith("/search/");
  const isGraphQL = pathname.startsWith("/graphql");
  const retryCount = ~~request2.retryCount;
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
  const req = (isAuth ? state.auth : state.global).key(state.id).schedule(jobOptions, request2, options);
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
    (path) => path.split("/").map((c) => c.startsWith("{") ? "(?:.+?)" : c).join("/")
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
      const [state2, request2, options] = info.args;
      const { pathname } = new URL(options.url, "http://github.test");
      const shouldRetryGraphQL = pathname.startsWith("/graphql") && error.status !== 401;
      if (!(shouldRetryGraphQL || error.status === 403 || error.status === 429)) {
        return;
      }
      const retryCount = ~~request2.retryCount;
      request2.retryCount = retryCount;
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
        request2.retryCount++;
        return retryAfter * state2.retryAfterBaseValue;
      }
    });
  };
  octokit.hook.wrap("request", (request2, options) => {
    initializeBottleneck();
    return wrapRequest2(state, request2, options);
  });
  return {};
}
throttling.VERSION = VERSION2;
throttling.triggersNotification = triggersNotification;

// node_modules/universal-user-agent/index.js
function getUserAgent() {
  if (typeof navigator === "object" && "userAgent" in navigator) {
    return navigator.userAgent;
  }
  if (typeof process === "object" && process.version !== void 0) {
    return `Node.js/${process.version.substr(1)} (${process.platform}; ${process.arch})`;
  }
  return "<environment undetectable>";
}

// node_modules/before-after-hook/lib/register.js
function register(state, name, method, options) {
  if (typeof method !== "function") {
    throw new Error("method for before hook must be a function");
  }
  if (!options) {
    options = {};
  }
  if (Array.isArray(name)) {
    return name.reverse().reduce((callback, name2) => {
      return register.bind(null, state, name2, callback, options);
    }, method)();
  }
  return Promise.resolve().then(() => {
    if (!state.registry[name]) {
      return method(options);
    }
    return state.registry[name].reduce((method2, registered) => {
      return registered.hook.bind(null, method2, options);
    }, method)();
  });
}

// node_modules/before-after-hook/lib/add.js
function addHook(state, kind, name, hook2) {
  const orig = hook2;
  if (!state.registry[name]) {
    state.registry[name] = [];
  }
  if (kind === "before") {
    hook2 = (method, options) => {
      return Promise.resolve().then(orig.bind(null, options)).then(method.bind(null, options));
    };
  }
  if (kind === "after") {
    hook2 = (method, options) => {
      let result;
      return Promise.resolve().then(method.bind(null, options)).then((result_) => {
        result = result_;
        return orig(result, options);
      }).then(() => {
        return result;
      });
    };
  }
  if (kind === "error") {
    hook2 = (method, options) => {
      return Promise.resolve().then(method.bind(null, options)).catch((error) => {
        return orig(error, options);
      });
    };
  }
  state.registry[name].push({
    hook: hook2,
    orig
  });
}

// node_modules/before-after-hook/lib/remove.js
function removeHook(state, name, method) {
  if (!state.registry[name]) {
    return;
  }
  const index = state.registry[name].map((registered) => {
    return registered.orig;
  }).indexOf(method);
  if (index === -1) {
    return;
  }
  state.registry[name].splice(index, 1);
}

// node_modules/before-after-hook/index.js
var bind = Function.bind;
var bindable = bind.bind(bind);
function bindApi(hook2, state, name) {
  const removeHookRef = bindable(removeHook, null).apply(
    null,
    name ? [state, name] : [state]
  );
  hook2.api = { remove: removeHookRef };
  hook2.remove = removeHookRef;
  ["before", "error", "after", "wrap"].forEach((kind) => {
    const args2 = name ? [state, kind, name] : [state, kind];
    hook2[kind] = hook2.api[kind] = bindable(addHook, null).apply(null, args2);
  });
}
function Singular() {
  const singularHookName = /* @__PURE__ */ Symbol("Singular");
  const singularHookState = {
    registry: {}
  };
  const singularHook = register.bind(null, singularHookState, singularHookName);
  bindApi(singularHook, singularHookState, singularHookName);
  return singularHook;
}
function Collection() {
  const state = {
    registry: {}
  };
  const hook2 = register.bind(null, state);
  bindApi(hook2, state);
  return hook2;
}
var before_after_hook_default = { Singular, Collection };

// node_modules/@octokit/endpoint/dist-bundle/index.js
var VERSION3 = "0.0.0-development";
var userAgent = `octokit-endpoint.js/${VERSION3} ${getUserAgent()}`;
var DEFAULTS = {
  method: "GET",
  baseUrl: "https://api.github.com",
  headers: {
    accept: "application/vnd.github.v3+json",
    "user-agent": userAgent
  },
  mediaType: {
    format: ""
  }
};
function lowercaseKeys(object) {
  if (!object) {
    return {};
  }
  return Object.keys(object).reduce((newObj, key) => {
    newObj[key.toLowerCase()] = object[key];
    return newObj;
  }, {});
}
function isPlainObject(value2) {
  if (typeof value2 !== "object" || value2 === null) return false;
  if (Object.prototype.toString.call(value2) !== "[object Object]") return false;
  const proto = Object.getPrototypeOf(value2);
  if (proto === null) return true;
  const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value2);
}
function mergeDeep(defaults, options) {
  const result = Object.assign({}, defaults);
  Object.keys(options).forEach((key) => {
    if (isPlainObject(options[key])) {
      if (!(key in defaults)) Object.assign(result, { [key]: options[key] });
      else result[key] = mergeDeep(defaults[key], options[key]);
    } else {
      Object.assign(result, { [key]: options[key] });
    }
  });
  return result;
}
function removeUndefinedProperties(obj) {
  for (const key in obj) {
    if (obj[key] === void 0) {
      delete obj[key];
    }
  }
  return obj;
}
function merge(defaults, route, options) {
  if (typeof route === "string") {
    let [method, url] = route.split(" ");
    options = Object.assign(url ? { method, url } : { url: method }, options);
  } else {
    options = Object.assign({}, route);
  }
  options.headers = lowercaseKeys(options.headers);
  removeUndefinedProperties(options);
  removeUndefinedProperties(options.headers);
  const mergedOptions = mergeDeep(defaults || {}, options);
  if (options.url === "/graphql") {
    if (defaults && defaults.mediaType.previews?.length) {
      mergedOptions.mediaType.previews = defaults.mediaType.previews.filter(
        (preview) => !mergedOptions.mediaType.previews.includes(preview)
      ).concat(mergedOptions.mediaType.previews);
    }
    mergedOptions.mediaType.previews = (mergedOptions.mediaType.previews || []).map((preview) => preview.replace(/-preview/, ""));
  }
  return mergedOptions;
}
function addQueryParameters(url, parameters) {
  const separator = /\?/.test(url) ? "&" : "?";
  const names = Object.keys(parameters);
  if (names.length === 0) {
    return url;
  }
  return url + separator + names.map((name) => {
    if (name === "q") {
      return "q=" + parameters.q.split("+").map(encodeURIComponent).join("+");
    }
    return `${name}=${encodeURIComponent(parameters[name])}`;
  }).join("&");
}
var urlVariableRegex = /\{[^{}}]+\}/g;
function removeNonChars(variableName) {
  return variableName.replace(/(?:^\W+)|(?:(?<!\W)\W+$)/g, "").split(/,/);
}
function extractUrlVariableNames(url) {
  const matches = url.match(urlVariableRegex);
  if (!matches) {
    return [];
  }
  return matches.map(removeNonChars).reduce((a, b) => a.concat(b), []);
}
function omit(object, keysToOmit) {
  const result = { __proto__: null };
  for (const key of Object.keys(object)) {
    if (keysToOmit.indexOf(key) === -1) {
      result[key] = object[key];
    }
  }
  return result;
}
function encodeReserved(str) {
  return str.split(/(%[0-9A-Fa-f]{2})/g).map(function(part) {
    if (!/%[0-9A-Fa-f]/.test(part)) {
      part = encodeURI(part).replace(/%5B/g, "[").replace(/%5D/g, "]");
    }
    return part;
  }).join("");
}
function encodeUnreserved(str) {
  return encodeURIComponent(str).replace(/[!'()*]/g, function(c) {
    return "%" + c.charCodeAt(0).toString(16).toUpperCase();
  });
}
function encodeValue(operator, value2, key) {
  value2 = operator === "+" || operator === "#" ? encodeReserved(value2) : encodeUnreserved(value2);
  if (key) {
    return encodeUnreserved(key) + "=" + value2;
  } else {
    return value2;
  }
}
function isDefined(value2) {
  return value2 !== void 0 && value2 !== null;
}
function isKeyOperator(operator) {
  return operator === ";" || operator === "&" || operator === "?";
}
function getValues(context, operator, key, modifier) {
  var value2 = context[key], result = [];
  if (isDefined(value2) && value2 !== "") {
    if (typeof value2 === "string" || typeof value2 === "number" || typeof value2 === "bigint" || typeof value2 === "boolean") {
      value2 = value2.toString();
      if (modifier && modifier !== "*") {
        value2 = value2.substring(0, parseInt(modifier, 10));
      }
      result.push(
        encodeValue(operator, value2, isKeyOperator(operator) ? key : "")
      );
    } else {
      if (modifier === "*") {
        if (Array.isArray(value2)) {
          value2.filter(isDefined).forEach(function(value22) {
            result.push(
              encodeValue(operator, value22, isKeyOperator(operator) ? key : "")
            );
          });
        } else {
          Object.keys(value2).forEach(function(k) {
            if (isDefined(value2[k])) {
              result.push(encodeValue(operator, value2[k], k));
            }
          });
        }
      } else {
        const tmp = [];
        if (Array.isArray(value2)) {
          value2.filter(isDefined).forEach(function(value22) {
            tmp.push(encodeValue(operator, value22));
          });
        } else {
          Object.keys(value2).forEach(function(k) {
            if (isDefined(value2[k])) {
              tmp.push(encodeUnreserved(k));
              tmp.push(encodeValue(operator, value2[k].toString()));
            }
          });
        }
        if (isKeyOperator(operator)) {
          result.push(encodeUnreserved(key) + "=" + tmp.join(","));
        } else if (tmp.length !== 0) {
          result.push(tmp.join(","));
        }
      }
    }
  } else {
    if (operator === ";") {
      if (isDefined(value2)) {
        result.push(encodeUnreserved(key));
      }
    } else if (value2 === "" && (operator === "&" || operator === "?")) {
      result.push(encodeUnreserved(key) + "=");
    } else if (value2 === "") {
      result.push("");
    }
  }
  return result;
}
function parseUrl(template) {
  return {
    expand: expand.bind(null, template)
  };
}
function expand(template, context) {
  var operators = ["+", "#", ".", "/", ";", "?", "&"];
  template = template.replace(
    /\{([^\{\}]+)\}|([^\{\}]+)/g,
    function(_, expression, literal2) {
      if (expression) {
        let operator = "";
        const values = [];
        if (operators.indexOf(expression.charAt(0)) !== -1) {
          operator = expression.charAt(0);
          expression = expression.substr(1);
        }
        expression.split(/,/g).forEach(function(variable) {
          var tmp = /([^:\*]*)(?::(\d+)|(\*))?/.exec(variable);
          values.push(
            ...getValues(context, operator, tmp[1], tmp[2] || tmp[3])
          );
        });
        if (operator && operator !== "+") {
          var separator = ",";
          if (operator === "?") {
            separator = "&";
          } else if (operator !== "#") {
            separator = operator;
          }
          return (values.length !== 0 ? operator : "") + values.join(separator);
        } else {
          return values.join(",");
        }
      } else {
        return encodeReserved(literal2);
      }
    }
  );
  if (template === "/") {
    return template;
  } else {
    return template.replace(/\/$/, "");
  }
}
function parse(options) {
  let method = options.method.toUpperCase();
  let url = (options.url || "/").replace(/:([a-z]\w+)/g, "{$1}");
  let headers = Object.assign({}, options.headers);
  let body2;
  let parameters = omit(options, [
    "method",
    "baseUrl",
    "url",
    "headers",
    "request",
    "mediaType"
  ]);
  const urlVariableNames = extractUrlVariableNames(url);
  url = parseUrl(url).expand(parameters);
  if (!/^http/.test(url)) {
    url = options.baseUrl + url;
  }
  const omittedParameters = Object.keys(options).filter((option) => urlVariableNames.includes(option)).concat("baseUrl");
  const remainingParameters = omit(parameters, omittedParameters);
  const isBinaryRequest = /application\/octet-stream/i.test(headers.accept);
  if (!isBinaryRequest) {
    if (options.mediaType.format) {
      headers.accept = headers.accept.split(/,/).map(
        (format) => format.replace(
          /application\/vnd(\.\w+)(\.v3)?(\.\w+)?(\+json)?$/,
          `application/vnd$1$2.${options.mediaType.format}`
        )
      ).join(",");
    }
    if (url.endsWith("/graphql")) {
      if (options.mediaType.previews?.length) {
        const previewsFromAcceptHeader = headers.accept.match(/(?<![\w-])[\w-]+(?=-preview)/g) || [];
        headers.accept = previewsFromAcceptHeader.concat(options.mediaType.previews).map((preview) => {
          const format = options.mediaType.format ? `.${options.mediaType.format}` : "+json";
          return `application/vnd.github.${preview}-preview${format}`;
        }).join(",");
      }
    }
  }
  if (["GET", "HEAD"].includes(method)) {
    url = addQueryParameters(url, remainingParameters);
  } else {
    if ("data" in remainingParameters) {
      body2 = remainingParameters.data;
    } else {
      if (Object.keys(remainingParameters).length) {
        body2 = remainingParameters;
      }
    }
  }
  if (!headers["content-type"] && typeof body2 !== "undefined") {
    headers["content-type"] = "application/json; charset=utf-8";
  }
  if (["PATCH", "PUT"].includes(method) && typeof body2 === "undefined") {
    body2 = "";
  }
  return Object.assign(
    { method, url, headers },
    typeof body2 !== "undefined" ? { body: body2 } : null,
    options.request ? { request: options.request } : null
  );
}
function endpointWithDefaults(defaults, route, options) {
  return parse(merge(defaults, route, options));
}
function withDefaults(oldDefaults, newDefaults) {
  const DEFAULTS2 = merge(oldDefaults, newDefaults);
  const endpoint2 = endpointWithDefaults.bind(null, DEFAULTS2);
  return Object.assign(endpoint2, {
    DEFAULTS: DEFAULTS2,
    defaults: withDefaults.bind(null, DEFAULTS2),
    merge: merge.bind(null, DEFAULTS2),
    parse
  });
}
var endpoint = withDefaults(null, DEFAULTS);

// node_modules/content-type/dist/index.js
var SP = 32;
var HTAB = 9;
var SEMI = 59;
var EQ = 61;
var DQUOTE = 34;
var BSLASH = 92;
var COMMA = 44;
var LOWER_CASE = 1;
var OWS = 2;
var SEMI_FLAG = 4;
var COMMA_FLAG = 8;
var TOKEN_FLAG = 16;
var NON_ASCII = 65280;
var CASE_FLAGS = LOWER_CASE | NON_ASCII;
var CHAR_MAP = new Uint8Array(256);
CHAR_MAP[HTAB] |= OWS;
CHAR_MAP[SP] |= OWS;
CHAR_MAP[SEMI] |= SEMI_FLAG;
CHAR_MAP[COMMA] |= COMMA_FLAG;
for (let code2 = 128; code2 <= 255; code2++) {
  CHAR_MAP[code2] |= LOWER_CASE;
}
for (const char of "!#$%&'*+-.^_`|~") {
  CHAR_MAP[char.charCodeAt(0)] |= TOKEN_FLAG;
}
for (let code2 = 48; code2 <= 57; code2++) {
  CHAR_MAP[code2] |= TOKEN_FLAG;
}
for (let code2 = 65; code2 <= 90; code2++) {
  CHAR_MAP[code2] |= LOWER_CASE | TOKEN_FLAG;
}
for (let code2 = 97; code2 <= 122; code2++) {
  CHAR_MAP[code2] |= TOKEN_FLAG;
}
var NullObject = /* @__PURE__ */ (() => {
  const C = function() {
  };
  C.prototype = /* @__PURE__ */ Object.create(null);
  return C;
})();
function parse2(header, options) {
  const stopFlags = SEMI_FLAG | (options?.comma === true ? COMMA_FLAG : 0);
  const len = header.length;
  let valueStart = options?.start ?? 0;
  while ((CHAR_MAP[header.charCodeAt(valueStart)] & OWS) !== 0) {
    valueStart++;
  }
  let index = valueStart;
  let typeFlags = 0;
  let whitespace = -1;
  let stop = options?.parameters === false ? COMMA_FLAG : 0;
  while (index < len) {
    const code2 = header.charCodeAt(index);
    const flags = CHAR_MAP[code2];
    if ((flags & stopFlags) !== 0) {
      stop |= flags & COMMA_FLAG;
      break;
    }
    if ((flags & OWS) !== 0) {
      if (whitespace === -1)
        whitespace = index;
    } else {
      whitespace = -1;
    }
    typeFlags |= code2 & NON_ASCII | flags;
    index++;
  }
  const valueEnd = whitespace === -1 ? index : whitespace;
  const value2 = header.slice(valueStart, valueEnd);
  const type2 = (typeFlags & CASE_FLAGS) === 0 ? value2 : value2.toLowerCase();
  if (index === len || stop !== 0) {
    return { type: type2, index, parameters: new NullObject() };
  }
  return parseParameters(header, type2, index, len, stopFlags);
}
function parseParameters(header, type2, index, len, stopFlags) {
  const parameters = new NullObject();
  parameter: while (index < len) {
    index++;
    while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
      index++;
    }
    const keyStart = index;
    let keyFlags = 0;
    let keyWhitespace = -1;
    while (index < len) {
      const code2 = header.charCodeAt(index);
      const flags = CHAR_MAP[code2];
      if ((flags & stopFlags) !== 0) {
        if ((flags & COMMA_FLAG) !== 0)
          break parameter;
        continue parameter;
      }
      if (code2 === EQ) {
        const keyEnd = keyWhitespace === -1 ? index : keyWhitespace;
        const value2 = header.slice(keyStart, keyEnd);
        const key = (keyFlags & CASE_FLAGS) === 0 ? value2 : value2.toLowerCase();
        index++;
        while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
          index++;
        }
        if (index < len && header.charCodeAt(index) === DQUOTE) {
          const quotedStart = ++index;
          let escaped = false;
          while (index < len) {
            const code3 = header.charCodeAt(index);
            if (code3 === DQUOTE) {
              if (parameters[key] === void 0) {
                parameters[key] = escaped ? unescapeQuotedPairs(header, quotedStart, index) : header.slice(quotedStart, index);
              }
              index++;
              let stop2 = 0;
              while (index < len) {
                const code4 = header.charCodeAt(index);
                const flags2 = CHAR_MAP[code4];
                if ((flags2 & stopFlags) !== 0) {
                  stop2 = flags2 & COMMA_FLAG;
                  break;
                }
                index++;
              }
              if (stop2 !== 0)
                break parameter;
              continue parameter;
            }
            if (code3 === BSLASH && index + 1 < len) {
              escaped = true;
              index += 2;
              continue;
            }
            index++;
          }
          continue parameter;
        }
        const valueStart = index;
        let stop = 0;
        let valueWhitespace = -1;
        while (index < len) {
          const code3 = header.charCodeAt(index);
          const flags2 = CHAR_MAP[code3];
          if ((flags2 & stopFlags) !== 0) {
            stop = flags2 & COMMA_FLAG;
            break;
          }
          if ((flags2 & OWS) !== 0) {
            if (valueWhitespace === -1)
              valueWhitespace = index;
          } else {
            valueWhitespace = -1;
          }
          index++;
        }
        if (parameters[key] === void 0) {
          const valueEnd = valueWhitespace === -1 ? index : valueWhitespace;
          parameters[key] = header.slice(valueStart, valueEnd);
        }
        if (stop !== 0)
          break parameter;
        continue parameter;
      }
      if ((flags & OWS) !== 0) {
        if (keyWhitespace === -1)
          keyWhitespace = index;
      } else {
        keyWhitespace = -1;
      }
      keyFlags |= code2 & NON_ASCII | flags;
      index++;
    }
  }
  return { type: type2, index, parameters };
}
function unescapeQuotedPairs(str, start, end) {
  let result = "";
  for (let index = start; index < end; index++) {
    if (str.charCodeAt(index) === BSLASH) {
      result += str.slice(start, index);
      start = ++index;
    }
  }
  return result + str.slice(start, end);
}

// node_modules/json-with-bigint/json-with-bigint.js
var intRegex = /^-?\d+$/;
var noiseValue = /^-?\d+n+$/;
var originalStringify = JSON.stringify;
var originalParse = JSON.parse;
var customFormat = /^-?\d+n$/;
var bigIntsStringify = /([\[:])?"(-?\d+)n"($|\s*[,\}\]])/g;
var noiseStringify = /([\[:])?("-?\d+n+)n("$|"\s*[,\}\]])/g;
var isUnstringifiable = (val) => val === void 0 || typeof val === "function" || typeof val === "symbol";
var isRawJSON = (val) => typeof JSON.isRawJSON === "function" && JSON.isRawJSON(val);
var decodeMarkedString = (value2) => {
  if (typeof value2 !== "string") return value2;
  if (customFormat.test(value2)) return BigInt(value2.slice(0, -1));
  if (noiseValue.test(value2)) return value2.slice(0, -1);
  return value2;
};
var applyUserReviver = (reviver, thisArg, key, value2, context) => {
  if (typeof reviver !== "function") return value2;
  return reviver.call(thisArg, key, value2, context);
};
var stringifyIteratively = (rootValue, replacer, spaceParam) => {
  let space = "";
  if (typeof spaceParam === "number") {
    space = " ".repeat(Math.min(10, Math.max(0, Math.floor(spaceParam))));
  } else if (typeof spaceParam === "string") {
    space = spaceParam.slice(0, 10);
  }
  const isFunctionReplacer = typeof replacer === "function";
  const propertyList = Array.isArray(replacer) ? new Set(replacer.map(String)) : null;
  const supportsRawJSON = "rawJSON" in JSON;
  const prepareVal = (parent, key, val) => {
    const isObject = val !== null && typeof val === "object";
    const hasToJSON = isObject && typeof val.toJSON === "function";
    if (hasToJSON) {
      val = val.toJSON(key);
    }
    if (isFunctionReplacer) {
      val = replacer.call(parent, key, val);
    }
    const isPostReplacerObject = val !== null && typeof val === "object";
    if (isPostReplacerObject) {
      const isPrimitiveWrapper = val instanceof Number || val instanceof String || val instanceof Boolean;
      if (isPrimitiveWrapper) {
        val = val.valueOf();
      }
    }
    if (!supportsRawJSON && typeof val === "string" && noiseValue.test(val)) {
      return val + "n";
    }
    if (typeof val === "bigint") {
      if (supportsRawJSON) return JSON.rawJSON(val.toString());
      return val.toString() + "n";
    }
    return val;
  };
  const rootProcessed = prepareVal({ "": rootValue }, "", rootValue);
  if (isUnstringifiable(rootProcessed)) {
    return void 0;
  }
  const isRootPrimitive = rootProcessed === null || typeof rootProcessed !== "object";
  const isRootNativeRawJSON = isRawJSON(rootProcessed);
  if (isRootPrimitive || isRootNativeRawJSON) {
    return originalStringify(rootProcessed);
  }
  const createStackNode = (parent, key, val) => {
    const isArray = Array.isArray(val);
    return {
      parent,
      key,
      val,
      isArray,
      length: isArray ? val.length : 0,
      keys: isArray ? null : Object.keys(val),
      index: 0,
      first: true
    };
  };
  const chunks = [];
  let level = 0;
  const stack = [createStackNode({ "": rootProcessed }, "", rootProcessed)];
  const visited = new WeakSet([rootProcessed]);
  while (stack.length > 0) {
    const node2 = stack[stack.length - 1];
    if (node2.index === 0) {
      chunks.push(node2.isArray ? "[" : "{");
      level++;
    }
    let isDone = false;
    if (node2.isArray) {
      if (node2.index < node2.length) {
        if (!node2.first) chunks.push(",");
        if (space) chunks.push("\n" + space.repeat(level));
        const childRaw = node2.val[node2.index];
        const childVal = prepareVal(node2.val, String(node2.index), childRaw);
        if (isUnstringifiable(childVal)) {
          chunks.push("null");
          node2.first = false;
          node2.index++;
        } else {
          const isComplexObject = childVal !== null && typeof childVal === "object";
          const isNativeRaw = isRawJSON(childVal);
          if (isComplexObject && !isNativeRaw) {
            if (visited.has(childVal)) {
              throw new TypeError("Converting circular structure to JSON");
            }
            visited.add(childVal);
            stack.push(createStackNode(node2.val, String(node2.index), childVal));
            node2.first = false;
            node2.index++;
          } else {
            chunks.push(originalStringify(childVal));
            node2.first = false;
            node2.index++;
          }
        }
      } else {
        isDone = true;
      }
    } else {
      while (node2.index < node2.keys.length) {
        const k = node2.keys[node2.index++];
        const isFilteredOutByArray = propertyList && !propertyList.has(k);
        if (isFilteredOutByArray) continue;
        const childRaw = node2.val[k];
        const childVal = prepareVal(node2.val, k, childRaw);
        if (isUnstringifiable(childVal)) continue;
        if (!node2.first) chunks.push(",");
        if (space) {
          chunks.push("\n" + space.repeat(level) + originalStringify(k) + ": ");
        } else {
          chunks.push(originalStringify(k) + ":");
        }
        const isComplexObject = childVal !== null && typeof childVal === "object";
        const isNativeRaw = isRawJSON(childVal);
        if (isComplexObject && !isNativeRaw) {
          if (visited.has(childVal)) {
            throw new TypeError("Converting circular structure to JSON");
          }
          visited.add(childVal);
          stack.push(createStackNode(node2.val, k, childVal));
          node2.first = false;
          break;
        } else {
          chunks.push(originalStringify(childVal));
          node2.first = false;
        }
      }
      const isNodeFullyProcessed = node2.index >= node2.keys.length && stack[stack.length - 1] === node2;
      if (isNodeFullyProcessed) {
        isDone = true;
      }
    }
    if (isDone) {
      level--;
      if (!node2.first && space) chunks.push("\n" + space.repeat(level));
      chunks.push(node2.isArray ? "]" : "}");
      visited.delete(node2.val);
      stack.pop();
    }
  }
  return chunks.join("");
};
var createStringifyReplacer = (replacer, mapBigInt, markNoise) => {
  const isFunctionReplacer = typeof replacer === "function";
  const propertyList = Array.isArray(replacer) ? new Set(replacer.map(String)) : null;
  let isTopLevel = true;
  return function(key, val) {
    const isPlainHolderObject = typeof this === "object" && this !== null && !Array.isArray(this);
    const isFilteredKey = !isTopLevel && propertyList !== null && isPlainHolderObject && !propertyList.has(String(key));
    isTopLevel = false;
    if (isFilteredKey) return void 0;
    if (isFunctionReplacer) {
      val = replacer.call(this, key, val);
    }
    if (markNoise && typeof val === "string" && noiseValue.test(val)) {
      return val + "n";
    }
    if (typeof val === "bigint") {
      return mapBigInt(val);
    }
    return val;
  };
};
var JSONStringify = (value2, replacer, space) => {
  try {
    const supportsRawJSON = "rawJSON" in JSON;
    if (supportsRawJSON) {
      return originalStringify(
        value2,
        createStringifyReplacer(
          replacer,
          (val) => JSON.rawJSON(val.toString()),
          false
        ),
        space
      );
    }
    if (!value2 && typeof value2 !== "bigint") {
      return originalStringify(value2, replacer, space);
    }
    const convertedToCustomJSON = originalStringify(
      value2,
      createStringifyReplacer(replacer, (val) => val.toString() + "n", true),
      space
    );
    if (convertedToCustomJSON === void 0) return void 0;
    const processedJSON = convertedToCustomJSON.replace(
      bigIntsStringify,
      "$1$2$3"
    );
    return processedJSON.replace(noiseStringify, "$1$2$3");
  } catch (error) {
    if (error instanceof RangeError) {
      const convertedJSON = stringifyIteratively(value2, replacer, space);
      if (convertedJSON === void 0) return void 0;
      const supportsRawJSON = "rawJSON" in JSON;
      if (supportsRawJSON) return convertedJSON;
      const processedJSON = convertedJSON.replace(bigIntsStringify, "$1$2$3");
      return processedJSON.replace(noiseStringify, "$1$2$3");
    }
    throw error;
  }
};
var featureCache = /* @__PURE__ */ new Map();
var isContextSourceSupported = () => {
  const parseFingerprint = JSON.parse.toString();
  if (featureCache.has(parseFingerprint)) {
    return featureCache.get(parseFingerprint);
  }
  try {
    const result = JSON.parse(
      "1",
      (_, __, context) => !!context?.source && context.source === "1"
    );
    featureCache.set(parseFingerprint, result);
    return result;
  } catch {
    featureCache.set(parseFingerprint, false);
    return false;
  }
};
var convertMarkedBigIntsReviver = function(key, value2, context, userReviver) {
  value2 = decodeMarkedString(value2);
  return applyUserReviver(userReviver, this, key, value2, context);
};
var JSONParseV2 = (text, reviver) => {
  return JSON.parse(text, function(key, value2, context) {
    const isNumber = typeof value2 === "number";
    const isBigNumber = isNumber && (value2 > Number.MAX_SAFE_INTEGER || value2 < Number.MIN_SAFE_INTEGER);
    const hasSource = context !== void 0 && typeof context.source === "string";
    const isIntSource = hasSource && intRegex.test(context.source);
    const isBigInt = isBigNumber && isIntSource;
    if (isBigInt) value2 = BigInt(context.source);
    return applyUserReviver(reviver, this, key, value2, context);
  });
};
var MAX_INT = Number.MAX_SAFE_INTEGER.toString();
var MAX_DIGITS = MAX_INT.length;
var stringsOrLargeNumbers = /"(?:[^"\\]|\\.)*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/g;
var noiseValueWithQuotes = /^"-?\d+n+"$/;
var jsonWhitespace = /* @__PURE__ */ new Set([" ", "	", "\r", "\n"]);
var isFollowedByColon = (text, startIndex) => {
  let index = startIndex;
  while (jsonWhitespace.has(text[index])) {
    index++;
  }
  return text[index] === ":";
};
var applyReviverIteratively = (parsed, userReviver) => {
  const rootHolder = { "": parsed };
  const stack = [{ parent: rootHolder, key: "", visited: false }];
  while (stack.length > 0) {
    const node2 = stack[stack.length - 1];
    if (!node2.visited) {
      node2.visited = true;
      const value2 = node2.parent[node2.key];
      const isComplexObject = value2 !== null && typeof value2 === "object";
      if (isComplexObject) {
        const keys = Object.keys(value2);
        for (let i = keys.length - 1; i >= 0; i--) {
          stack.push({ parent: value2, key: keys[i], visited: false });
        }
      }
    } else {
      const { parent, key } = node2;
      let value2 = decodeMarkedString(parent[key]);
      value2 = applyUserReviver(userReviver, parent, key, value2);
      const isDeleted = value2 === void 0;
      if (isDeleted) {
        Reflect.deleteProperty(parent, key);
      } else {
        Reflect.defineProperty(parent, key, {
          value: value2,
          writable: true,
          enumerable: true,
          configurable: true
        });
      }
      stack.pop();
    }
  }
  return rootHolder[""];
};
var serializeBigInts = (text) => {
  return text.replace(
    stringsOrLargeNumbers,
    (match, digits, fractional, exponential, offset) => {
      const isString = match[0] === '"';
      const isNoise = isString && noiseValueWithQuotes.test(match);
      if (isNoise) {
        const afterMatch = offset + match.length;
        const isPropertyName = isFollowedByColon(text, afterMatch);
        if (isPropertyName) return match;
        return match.slice(0, -1) + 'n"';
      }
      const hasFractionalOrExponential = fractional || exponential;
      const isLessThanMaxSafeInt = digits && (digits.length < MAX_DIGITS || digits.length === MAX_DIGITS && digits <= MAX_INT);
      const isStandardValue = isString || hasFractionalOrExponential || isLessThanMaxSafeInt;
      if (isStandardValue) return match;
      return '"' + match + 'n"';
    }
  );
};
var createGuardedReviver = (reviver, onError) => {
  if (typeof reviver !== "function") return reviver;
  return function(...args2) {
    try {
      return Reflect.apply(reviver, this, args2);
    } catch (error) {
      onError();
      throw error;
    }
  };
};
var JSONParse = (text, reviver) => {
  if (typeof text !== "string" || !text) return originalParse(text, reviver);
  let reviverFailed = false;
  const guardedReviver = createGuardedReviver(reviver, () => {
    reviverFailed = true;
  });
  try {
    if (isContextSourceSupported()) return JSONParseV2(text, guardedReviver);
    const serializedData = serializeBigInts(text);
    return originalParse(serializedData, function(key, value2, context) {
      return convertMarkedBigIntsReviver.call(
        this,
        key,
        value2,
        context,
        guardedReviver
      );
    });
  } catch (error) {
    if (error instanceof RangeError && !reviverFailed) {
      const serializedData = serializeBigInts(text);
      const parsed = originalParse(serializedData);
      return applyReviverIteratively(parsed, reviver);
    }
    throw error;
  }
};

// node_modules/@octokit/request/dist-bundle/index.js
var VERSION4 = "10.0.19";
var defaults_default = {
  headers: {
    "user-agent": `octokit-request.js/${VERSION4} ${getUserAgent()}`
  }
};
function isPlainObject2(value2) {
  if (typeof value2 !== "object" || value2 === null) return false;
  if (Object.prototype.toString.call(value2) !== "[object Object]") return false;
  const proto = Object.getPrototypeOf(value2);
  if (proto === null) return true;
  const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value2);
}
var noop2 = () => "";
async function fetchWrapper(requestOptions) {
  const fetch2 = requestOptions.request?.fetch || globalThis.fetch;
  if (!fetch2) {
    throw new Error(
      "fetch is not set. Please pass a fetch implementation as new Octokit({ request: { fetch }}). Learn more at https://github.com/octokit/octokit.js/#fetch-missing"
    );
  }
  const log = requestOptions.request?.log || console;
  const parseSuccessResponseBody = requestOptions.request?.parseSuccessResponseBody !== false;
  const body2 = isPlainObject2(requestOptions.body) || Array.isArray(requestOptions.body) ? JSONStringify(requestOptions.body) : requestOptions.body;
  const requestHeaders = Object.fromEntries(
    Object.entries(requestOptions.headers).map(([name, value2]) => [
      name,
      String(value2)
    ])
  );
  let fetchResponse;
  try {
    fetchResponse = await fetch2(requestOptions.url, {
      method: requestOptions.method,
      body: body2,
      redirect: requestOptions.request?.redirect,
      headers: requestHeaders,
      signal: requestOptions.request?.signal,
      // duplex must be set if request.body is ReadableStream or Async Iterables.
      // See https://fetch.spec.whatwg.org/#dom-requestinit-duplex.
      ...requestOptions.body && { duplex: "half" }
    });
  } catch (error) {
    let message = "Unknown Error";
    if (error instanceof Error) {
      if (error.name === "AbortError") {
        error.status = 500;
        throw error;
      }
      message = error.message;
      if (error.name === "TypeError" && "cause" in error) {
        if (error.cause instanceof Error) {
          message = error.cause.message;
        } else if (typeof error.cause === "string") {
          message = error.cause;
        }
      }
    }
    const requestError = new RequestError(message, 500, {
      request: requestOptions
    });
    requestError.cause = error;
    throw requestError;
  }
  const status = fetchResponse.status;
  const url = fetchResponse.url;
  const responseHeaders = Object.fromEntries(fetchResponse.headers);
  const octokitResponse = {
    url,
    status,
    headers: responseHeaders,
    data: ""
  };
  if ("deprecation" in responseHeaders) {
    const matches = responseHeaders.link && responseHeaders.link.match(/<([^<>]+)>; rel="deprecation"/);
    const deprecationLink = matches && matches.pop();
    log.warn(
      `[@octokit/request] "${requestOptions.method} ${requestOptions.url}" is deprecated. It is scheduled to be removed on ${responseHeaders.sunset}${deprecationLink ? `. See ${deprecationLink}` : ""}`
    );
  }
  if (status === 204 || status === 205) {
    return octokitResponse;
  }
  if (requestOptions.method === "HEAD") {
    if (status < 400) {
      return octokitResponse;
    }
    throw new RequestError(fetchResponse.statusText, status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  if (status === 304) {
    octokitResponse.data = await getResponseData(fetchResponse);
    throw new RequestError("Not modified", status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  if (status >= 400) {
    octokitResponse.data = await getResponseData(fetchResponse);
    throw new RequestError(toErrorMessage(octokitResponse.data), status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  octokitResponse.data = parseSuccessResponseBody ? await getResponseData(fetchResponse) : fetchResponse.body;
  return octokitResponse;
}
async function getResponseData(response) {
  const contentType = response.headers.get("content-type");
  if (!contentType) {
    return response.text().catch(noop2);
  }
  const mimetype = parse2(contentType);
  if (isJSONResponse(mimetype)) {
    let text = "";
    try {
      text = await response.text();
      return JSONParse(text);
    } catch (err) {
      return text;
    }
  } else if (mimetype.type.startsWith("text/") || // `application/octet-stream` is the canonical "arbitrary binary" type
  // (RFC 2046) and must never be decoded as text, even when the response
  // carries a (misleading) `charset=utf-8` parameter — see #751.
  mimetype.parameters.charset?.toLowerCase() === "utf-8" && mimetype.type !== "application/octet-stream") {
    return response.text().catch(noop2);
  } else {
    return response.arrayBuffer().catch(
      /* v8 ignore next -- @preserve */
      () => new ArrayBuffer(0)
    );
  }
}
function isJSONResponse(mimetype) {
  return mimetype.type === "application/json" || mimetype.type === "application/graphql-response+json" || mimetype.type === "application/scim+json";
}
function toErrorMessage(data) {
  if (typeof data === "string") {
    return data;
  }
  if (data instanceof ArrayBuffer) {
    return "Unknown error";
  }
  if (typeof data === "object" && data !== null && "message" in data) {
    const objectData = data;
    const suffix = "documentation_url" in objectData ? ` - ${objectData.documentation_url}` : "";
    return Array.isArray(objectData.errors) ? `${objectData.message}: ${objectData.errors.map((v) => JSONStringify(v)).join(", ")}${suffix}` : `${objectData.message}${suffix}`;
  }
  return `Unknown error: ${JSONStringify(data)}`;
}
function withDefaults2(oldEndpoint, newDefaults) {
  const endpoint2 = oldEndpoint.defaults(newDefaults);
  const newApi = function(route, parameters) {
    const endpointOptions = endpoint2.merge(route, parameters);
    if (!endpointOptions.request || !endpointOptions.request.hook) {
      return fetchWrapper(endpoint2.parse(endpointOptions));
    }
    const request2 = (route2, parameters2) => {
      return fetchWrapper(
        endpoint2.parse(endpoint2.merge(route2, parameters2))
      );
    };
    Object.assign(request2, {
      endpoint: endpoint2,
      defaults: withDefaults2.bind(null, endpoint2)
    });
    return endpointOptions.request.hook(request2, endpointOptions);
  };
  return Object.assign(newApi, {
    endpoint: endpoint2,
    defaults: withDefaults2.bind(null, endpoint2)
  });
}
var request = withDefaults2(endpoint, defaults_default);

// node_modules/@octokit/graphql/dist-bundle/index.js
var VERSION5 = "0.0.0-development";
function _buildMessageForResponseErrors(data) {
  return `Request failed due to following response errors:
` + data.errors.map((e) => ` - ${e.message}`).join("\n");
}
var GraphqlResponseError = class extends Error {
  constructor(request2, headers, response) {
    super(_buildMessageForResponseErrors(response));
    this.request = request2;
    this.headers = headers;
    this.response = response;
    this.errors = response.errors;
    this.data = response.data;
    if (Error.captureStackTrace) {
      Error.captureStackTrace(this, this.constructor);
    }
  }
  request;
  headers;
  response;
  name = "GraphqlResponseError";
  errors;
  data;
};
var NON_VARIABLE_OPTIONS = [
  "method",
  "baseUrl",
  "url",
  "headers",
  "request",
  "query",
  "mediaType",
  "operationName"
];
var FORBIDDEN_VARIABLE_OPTIONS = ["query", "method", "url"];
var GHES_V3_SUFFIX_REGEX = /\/api\/v3\/?$/;
function graphql(request2, query, options) {
  if (options) {
    if (typeof query === "string" && "query" in options) {
      return Promise.reject(
        new Error(`[@octokit/graphql] "query" cannot be used as variable name`)
      );
    }
    for (const key in options) {
      if (!FORBIDDEN_VARIABLE_OPTIONS.includes(key)) continue;
      return Promise.reject(
        new Error(
          `[@octokit/graphql] "${key}" cannot be used as variable name`
        )
      );
    }
  }
  const parsedOptions = typeof query === "string" ? Object.assign({ query }, options) : query;
  const requestOptions = Object.keys(
    parsedOptions
  ).reduce((result, key) => {
    if (NON_VARIABLE_OPTIONS.includes(key)) {
      result[key] = parsedOptions[key];
      return result;
    }
    if (!result.variables) {
      result.variables = {};
    }
    result.variables[key] = parsedOptions[key];
    return result;
  }, {});
  const baseUrl = parsedOptions.baseUrl || request2.endpoint.DEFAULTS.baseUrl;
  if (GHES_V3_SUFFIX_REGEX.test(baseUrl)) {
    requestOptions.url = baseUrl.replace(GHES_V3_SUFFIX_REGEX, "/api/graphql");
  }
  return request2(requestOptions).then((response) => {
    if (response.data.errors) {
      const headers = {};
      for (const key of Object.keys(response.headers)) {
        headers[key] = response.headers[key];
      }
      throw new GraphqlResponseError(
        requestOptions,
        headers,
        response.data
      );
    }
    return response.data.data;
  });
}
function withDefaults3(request2, newDefaults) {
  const newRequest = request2.defaults(newDefaults);
  const newApi = (query, options) => {
    return graphql(newRequest, query, options);
  };
  return Object.assign(newApi, {
    defaults: withDefaults3.bind(null, newRequest),
    endpoint: newRequest.endpoint
  });
}
var graphql2 = withDefaults3(request, {
  headers: {
    "user-agent": `octokit-graphql.js/${VERSION5} ${getUserAgent()}`
  },
  method: "POST",
  url: "/graphql"
});
function withCustomRequest(customRequest) {
  return withDefaults3(customRequest, {
    method: "POST",
    url: "/graphql"
  });
}

// node_modules/@octokit/auth-token/dist-bundle/index.js
var b64url = "(?:[a-zA-Z0-9_-]+)";
var sep = "\\.";
var jwtRE = new RegExp(`^${b64url}${sep}${b64url}${sep}${b64url}$`);
var isJWT = jwtRE.test.bind(jwtRE);
async function auth(token) {
  const isApp = isJWT(token);
  const isInstallation = token.startsWith("v1.") || token.startsWith("ghs_");
  const isUserToServer = token.startsWith("ghu_");
  const tokenType = isApp ? "app" : isInstallation ? "installation" : isUserToServer ? "user-to-server" : "oauth";
  return {
    type: "token",
    token,
    tokenType
  };
}
function withAuthorizationPrefix(token) {
  if (token.split(/\./).length === 3) {
    return `bearer ${token}`;
  }
  return `token ${token}`;
}
async function hook(token, request2, route, parameters) {
  const endpoint2 = request2.endpoint.merge(
    route,
    parameters
  );
  endpoint2.headers.authorization = withAuthorizationPrefix(token);
  return request2(endpoint2);
}
var createTokenAuth = function createTokenAuth2(token) {
  if (!token) {
    throw new Error("[@octokit/auth-token] No token passed to createTokenAuth");
  }
  if (typeof token !== "string") {
    throw new Error(
      "[@octokit/auth-token] Token passed to createTokenAuth is not a string"
    );
  }
  token = token.replace(/^(token|bearer) +/i, "");
  return Object.assign(auth.bind(null, token), {
    hook: hook.bind(null, token)
  });
};

// node_modules/@octokit/core/dist-src/version.js
var VERSION6 = "7.0.8";

// node_modules/@octokit/core/dist-src/index.js
var noop3 = () => {
};
var consoleWarn = console.warn.bind(console);
var consoleError = console.error.bind(console);
function createLogger(logger = {}) {
  if (typeof logger.debug !== "function") {
    logger.debug = noop3;
  }
  if (typeof logger.info !== "function") {
    logger.info = noop3;
  }
  if (typeof logger.warn !== "function") {
    logger.warn = consoleWarn;
  }
  if (typeof logger.error !== "function") {
    logger.error = consoleError;
  }
  return logger;
}
var userAgentTrail = `octokit-core.js/${VERSION6} ${getUserAgent()}`;
var Octokit = class {
  static VERSION = VERSION6;
  static defaults(defaults) {
    const OctokitWithDefaults = class extends this {
      constructor(...args2) {
        const options = args2[0] || {};
        if (typeof defaults === "function") {
          super(defaults(options));
          return;
        }
        super(
          Object.assign(
            {},
            defaults,
            options,
            options.userAgent && defaults.userAgent ? {
              userAgent: `${options.userAgent} ${defaults.userAgent}`
            } : null
          )
        );
      }
    };
    return OctokitWithDefaults;
  }
  static plugins = [];
  /**
   * Attach a plugin (or many) to your Octokit instance.
   *
   * @example
   * const API = Octokit.plugin(plugin1, plugin2, plugin3, ...)
   */
  static plugin(...newPlugins) {
    const currentPlugins = this.plugins;
    const NewOctokit = class extends this {
      static plugins = currentPlugins.concat(
        newPlugins.filter((plugin) => !currentPlugins.includes(plugin))
      );
    };
    return NewOctokit;
  }
  constructor(options = {}) {
    const hook2 = new before_after_hook_default.Collection();
    const requestDefaults = {
      baseUrl: request.endpoint.DEFAULTS.baseUrl,
      headers: {},
      request: Object.assign({}, options.request, {
        // @ts-ignore internal usage only, no need to type
        hook: hook2.bind(null, "request")
      }),
      mediaType: {
        previews: [],
        format: ""
      }
    };
    requestDefaults.headers["user-agent"] = options.userAgent ? `${options.userAgent} ${userAgentTrail}` : userAgentTrail;
    if (options.baseUrl) {
      requestDefaults.baseUrl = options.baseUrl;
    }
    if (options.previews) {
      requestDefaults.mediaType.previews = options.previews;
    }
    if (options.timeZone) {
      requestDefaults.headers["time-zone"] = options.timeZone;
    }
    this.request = request.defaults(requestDefaults);
    this.graphql = withCustomRequest(this.request).defaults(requestDefaults);
    this.log = createLogger(options.log);
    this.hook = hook2;
    if (!options.authStrategy) {
      if (!options.auth) {
        this.auth = async () => ({
          type: "unauthenticated"
        });
      } else {
        const auth2 = createTokenAuth(options.auth);
        hook2.wrap("request", auth2.hook);
        this.auth = auth2;
      }
    } else {
      const { authStrategy, ...otherOptions } = options;
      const auth2 = authStrategy(
        Object.assign(
          {
            request: this.request,
            log: this.log,
            // we pass the current octokit instance as well as its constructor options
            // to allow for authentication strategies that return a new octokit instance
            // that shares the same internal state as the current one. The original
            // requirement for this was the "event-octokit" authentication strategy
            // of https://github.com/probot/octokit-auth-probot.
            octokit: this,
            octokitOptions: otherOptions
          },
          options.auth
        )
      );
      hook2.wrap("request", auth2.hook);
      this.auth = auth2;
    }
    const classConstructor = this.constructor;
    for (let i = 0; i < classConstructor.plugins.length; ++i) {
      Object.assign(this, classConstructor.plugins[i](this, options));
    }
  }
  // assigned during constructor
  request;
  graphql;
  log;
  hook;
  // TODO: type `octokit.auth` based on passed options.authStrategy
  auth;
};

// node_modules/@octokit/plugin-request-log/dist-src/version.js
var VERSION7 = "6.0.0";

// node_modules/@octokit/plugin-request-log/dist-src/index.js
function requestLog(octokit) {
  octokit.hook.wrap("request", (request2, options) => {
    octokit.log.debug("request", options);
    const start = Date.now();
    const requestOptions = octokit.request.endpoint.parse(options);
    const path = requestOptions.url.replace(options.baseUrl, "");
    return request2(options).then((response) => {
      const requestId = response.headers["x-github-request-id"];
      octokit.log.info(
        `${requestOptions.method} ${path} - ${response.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      return response;
    }).catch((error) => {
      const requestId = error.response?.headers["x-github-request-id"] || "UNKNOWN";
      octokit.log.error(
        `${requestOptions.method} ${path} - ${error.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      throw error;
    });
  });
}
requestLog.VERSION = VERSION7;

// node_modules/@octokit/plugin-paginate-rest/dist-bundle/index.js
var VERSION8 = "0.0.0-development";
function normalizePaginatedListResponse(response) {
  if (!response.data) {
    return {
      ...response,
      data: []
    };
  }
  const responseNeedsNormalization = ("total_count" in response.data || "total_commits" in response.data) && !("url" in response.data);
  if (!responseNeedsNormalization) return response;
  const incompleteResults = response.data.incomplete_results;
  const repositorySelection = response.data.repository_selection;
  const totalCount = response.data.total_count;
  const totalCommits = response.data.total_commits;
  delete response.data.incomplete_results;
  delete response.data.repository_selection;
  delete response.data.total_count;
  delete response.data.total_commits;
  const namespaceKey = Object.keys(response.data)[0];
  const data = response.data[namespaceKey];
  response.data = data;
  if (typeof incompleteResults !== "undefined") {
    response.data.incomplete_results = incompleteResults;
  }
  if (typeof repositorySelection !== "undefined") {
    response.data.repository_selection = repositorySelection;
  }
  response.data.total_count = totalCount;
  response.data.total_commits = totalCommits;
  return response;
}
function iterator(octokit, route, parameters) {
  const options = typeof route === "function" ? route.endpoint(parameters) : octokit.request.endpoint(route, parameters);
  const requestMethod = typeof route === "function" ? route : octokit.request;
  const method = options.method;
  const headers = options.headers;
  let url = options.url;
  return {
    [Symbol.asyncIterator]: () => ({
      async next() {
        if (!url) return { done: true };
        try {
          const response = await requestMethod({ method, url, headers });
          const normalizedResponse = normalizePaginatedListResponse(response);
          url = ((normalizedResponse.headers.link || "").match(
            /<([^<>]+)>;\s*rel="next"/
          ) || [])[1];
          if (!url && "total_commits" in normalizedResponse.data) {
            const parsedUrl = new URL(normalizedResponse.url);
            const params = parsedUrl.searchParams;
            const page = parseInt(params.get("page") || "1", 10);
            const per_page = parseInt(params.get("per_page") || "250", 10);
            if (page * per_page < normalizedResponse.data.total_commits) {
              params.set("page", String(page + 1));
              url = parsedUrl.toString();
            }
          }
          return { value: normalizedResponse };
        } catch (error) {
          if (error.status !== 409) throw error;
          url = "";
          return {
            value: {
              status: 200,
              headers: {},
              data: []
            }
          };
        }
      }
    })
  };
}
function paginate(octokit, route, parameters, mapFn) {
  if (typeof parameters === "function") {
    mapFn = parameters;
    parameters = void 0;
  }
  return gather(
    octokit,
    [],
    iterator(octokit, route, parameters)[Symbol.asyncIterator](),
    mapFn
  );
}
function gather(octokit, results, iterator2, mapFn) {
  return iterator2.next().then((result) => {
    if (result.done) {
      return results;
    }
    let earlyExit = false;
    function done() {
      earlyExit = true;
    }
    results = results.concat(
      mapFn ? mapFn(result.value, done) : result.value.data
    );
    if (earlyExit) {
      return results;
    }
    return gather(octokit, results, iterator2, mapFn);
  });
}
var composePaginateRest = Object.assign(paginate, {
  iterator
});
function paginateRest(octokit) {
  return {
    paginate: Object.assign(paginate.bind(null, octokit), {
      iterator: iterator.bind(null, octokit)
    })
  };
}
paginateRest.VERSION = VERSION8;

// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/version.js
var VERSION9 = "17.0.0";

// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js
var Endpoints = {
  actions: {
    addCustomLabelsToSelfHostedRunnerForOrg: [
      "POST /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    addCustomLabelsToSelfHostedRunnerForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    addRepoAccessToSelfHostedRunnerGroupInOrg: [
      "PUT /orgs/{org}/actions/runner-groups/{runner_group_id}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgVariable: [
      "PUT /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"
    ],
    approveWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/approve"
    ],
    cancelWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel"
    ],
    createEnvironmentVariable: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/variables"
    ],
    createHostedRunnerForOrg: ["POST /orgs/{org}/actions/hosted-runners"],
    createOrUpdateEnvironmentSecret: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    createOrUpdateOrgSecret: ["PUT /orgs/{org}/actions/secrets/{secret_name}"],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/actions/secrets/{secret_name}"
    ],
    createOrgVariable: ["POST /orgs/{org}/actions/variables"],
    createRegistrationTokenForOrg: [
      "POST /orgs/{org}/actions/runners/registration-token"
    ],
    createRegistrationTokenForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/registration-token"
    ],
    createRemoveTokenForOrg: ["POST /orgs/{org}/actions/runners/remove-token"],
    createRemoveTokenForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/remove-token"
    ],
    createRepoVariable: ["POST /repos/{owner}/{repo}/actions/variables"],
    createWorkflowDispatch: [
      "POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches"
    ],
    deleteActionsCacheById: [
      "DELETE /repos/{owner}/{repo}/actions/caches/{cache_id}"
    ],
    deleteActionsCacheByKey: [
      "DELETE /repos/{owner}/{repo}/actions/caches{?key,ref}"
    ],
    deleteArtifact: [
      "DELETE /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"
    ],
    deleteCustomImageFromOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"
    ],
    deleteCustomImageVersionFromOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"
    ],
    deleteEnvironmentSecret: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    deleteEnvironmentVariable: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    deleteHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/actions/secrets/{secret_name}"],
    deleteOrgVariable: ["DELETE /orgs/{org}/actions/variables/{name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/actions/secrets/{secret_name}"
    ],
    deleteRepoVariable: [
      "DELETE /repos/{owner}/{repo}/actions/variables/{name}"
    ],
    deleteSelfHostedRunnerFromOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}"
    ],
    deleteSelfHostedRunnerFromRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}"
    ],
    deleteWorkflowRun: ["DELETE /repos/{owner}/{repo}/actions/runs/{run_id}"],
    deleteWorkflowRunLogs: [
      "DELETE /repos/{owner}/{repo}/actions/runs/{run_id}/logs"
    ],
    disableSelectedRepositoryGithubActionsOrganization: [
      "DELETE /orgs/{org}/actions/permissions/repositories/{repository_id}"
    ],
    disableWorkflow: [
      "PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/disable"
    ],
    downloadArtifact: [
      "GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}"
    ],
    downloadJobLogsForWorkflowRun: [
      "GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs"
    ],
    downloadWorkflowRunAttemptLogs: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/logs"
    ],
    downloadWorkflowRunLogs: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/logs"
    ],
    enableSelectedRepositoryGithubActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/repositories/{repository_id}"
    ],
    enableWorkflow: [
      "PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/enable"
    ],
    forceCancelWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/force-cancel"
    ],
    generateRunnerJitconfigForOrg: [
      "POST /orgs/{org}/actions/runners/generate-jitconfig"
    ],
    generateRunnerJitconfigForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/generate-jitconfig"
    ],
    getActionsCacheList: ["GET /repos/{owner}/{repo}/actions/caches"],
    getActionsCacheUsage: ["GET /repos/{owner}/{repo}/actions/cache/usage"],
    getActionsCacheUsageByRepoForOrg: [
      "GET /orgs/{org}/actions/cache/usage-by-repository"
    ],
    getActionsCacheUsageForOrg: ["GET /orgs/{org}/actions/cache/usage"],
    getAllowedActionsOrganization: [
      "GET /orgs/{org}/actions/permissions/selected-actions"
    ],
    getAllowedActionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/selected-actions"
    ],
    getArtifact: ["GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],
    getCustomImageForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"
    ],
    getCustomImageVersionForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"
    ],
    getCustomOidcSubClaimForRepo: [
      "GET /repos/{owner}/{repo}/actions/oidc/customization/sub"
    ],
    getEnvironmentPublicKey: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/public-key"
    ],
    getEnvironmentSecret: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    getEnvironmentVariable: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    getGithubActionsDefaultWorkflowPermissionsOrganization: [
      "GET /orgs/{org}/actions/permissions/workflow"
    ],
    getGithubActionsDefaultWorkflowPermissionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/workflow"
    ],
    getGithubActionsPermissionsOrganization: [
      "GET /orgs/{org}/actions/permissions"
    ],
    getGithubActionsPermissionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions"
    ],
    getHostedRunnerForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    getHostedRunnersGithubOwnedImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/github-owned"
    ],
    getHostedRunnersLimitsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/limits"
    ],
    getHostedRunnersMachineSpecsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/machine-sizes"
    ],
    getHostedRunnersPartnerImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/partner"
    ],
    getHostedRunnersPlatformsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/platforms"
    ],
    getJobForWorkflowRun: ["GET /repos/{owner}/{repo}/actions/jobs/{job_id}"],
    getOrgPublicKey: ["GET /orgs/{org}/actions/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/actions/secrets/{secret_name}"],
    getOrgVariable: ["GET /orgs/{org}/actions/variables/{name}"],
    getPendingDeploymentsForRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"
    ],
    getRepoPermissions: [
      "GET /repos/{owner}/{repo}/actions/permissions",
      {},
      { renamed: ["actions", "getGithubActionsPermissionsRepository"] }
    ],
    getRepoPublicKey: ["GET /repos/{owner}/{repo}/actions/secrets/public-key"],
    getRepoSecret: ["GET /repos/{owner}/{repo}/actions/secrets/{secret_name}"],
    getRepoVariable: ["GET /repos/{owner}/{repo}/actions/variables/{name}"],
    getReviewsForRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/approvals"
    ],
    getSelfHostedRunnerForOrg: ["GET /orgs/{org}/actions/runners/{runner_id}"],
    getSelfHostedRunnerForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/{runner_id}"
    ],
    getWorkflow: ["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}"],
    getWorkflowAccessToRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/access"
    ],
    getWorkflowRun: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}"],
    getWorkflowRunAttempt: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}"
    ],
    getWorkflowRunUsage: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/timing"
    ],
    getWorkflowUsage: [
      "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/timing"
    ],
    listArtifactsForRepo: ["GET /repos/{owner}/{repo}/actions/artifacts"],
    listCustomImageVersionsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions"
    ],
    listCustomImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom"
    ],
    listEnvironmentSecrets: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets"
    ],
    listEnvironmentVariables: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/variables"
    ],
    listGithubHostedRunnersInGroupForOrg: [
      "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/hosted-runners"
    ],
    listHostedRunnersForOrg: ["GET /orgs/{org}/actions/hosted-runners"],
    listJobsForWorkflowRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs"
    ],
    listJobsForWorkflowRunAttempt: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs"
    ],
    listLabelsForSelfHostedRunnerForOrg: [
      "GET /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    listLabelsForSelfHostedRunnerForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    listOrgSecrets: ["GET /orgs/{org}/actions/secrets"],
    listOrgVariables: ["GET /orgs/{org}/actions/variables"],
    listRepoOrganizationSecrets: [
      "GET /repos/{owner}/{repo}/actions/organization-secrets"
    ],
    listRepoOrganizationVariables: [
      "GET /repos/{owner}/{repo}/actions/organization-variables"
    ],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/actions/secrets"],
    listRepoVariables: ["GET /repos/{owner}/{repo}/actions/variables"],
    listRepoWorkflows: ["GET /repos/{owner}/{repo}/actions/workflows"],
    listRunnerApplicationsForOrg: ["GET /orgs/{org}/actions/runners/downloads"],
    listRunnerApplicationsForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/downloads"
    ],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/actions/secrets/{secret_name}/repositories"
    ],
    listSelectedReposForOrgVariable: [
      "GET /orgs/{org}/actions/variables/{name}/repositories"
    ],
    listSelectedRepositoriesEnabledGithubActionsOrganization: [
      "GET /orgs/{org}/actions/permissions/repositories"
    ],
    listSelfHostedRunnersForOrg: ["GET /orgs/{org}/actions/runners"],
    listSelfHostedRunnersForRepo: ["GET /repos/{owner}/{repo}/actions/runners"],
    listWorkflowRunArtifacts: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts"
    ],
    listWorkflowRuns: [
      "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs"
    ],
    listWorkflowRunsForRepo: ["GET /repos/{owner}/{repo}/actions/runs"],
    reRunJobForWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/jobs/{job_id}/rerun"
    ],
    reRunWorkflow: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun"],
    reRunWorkflowFailedJobs: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun-failed-jobs"
    ],
    removeAllCustomLabelsFromSelfHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    removeAllCustomLabelsFromSelfHostedRunnerForRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    removeCustomLabelFromSelfHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}/labels/{name}"
    ],
    removeCustomLabelFromSelfHostedRunnerForRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels/{name}"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"
    ],
    removeSelectedRepoFromOrgVariable: [
      "DELETE /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"
    ],
    reviewCustomGatesForRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/deployment_protection_rule"
    ],
    reviewPendingDeploymentsForRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"
    ],
    setAllowedActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/selected-actions"
    ],
    setAllowedActionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/selected-actions"
    ],
    setCustomLabelsForSelfHostedRunnerForOrg: [
      "PUT /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    setCustomLabelsForSelfHostedRunnerForRepo: [
      "PUT /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    setCustomOidcSubClaimForRepo: [
      "PUT /repos/{owner}/{repo}/actions/oidc/customization/sub"
    ],
    setGithubActionsDefaultWorkflowPermissionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/workflow"
    ],
    setGithubActionsDefaultWorkflowPermissionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/workflow"
    ],
    setGithubActionsPermissionsOrganization: [
      "PUT /orgs/{org}/actions/permissions"
    ],
    setGithubActionsPermissionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/actions/secrets/{secret_name}/repositories"
    ],
    setSelectedReposForOrgVariable: [
      "PUT /orgs/{org}/actions/variables/{name}/repositories"
    ],
    setSelectedRepositoriesEnabledGithubActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/repositories"
    ],
    setWorkflowAccessToRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/access"
    ],
    updateEnvironmentVariable: [
      "PATCH /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    updateHostedRunnerForOrg: [
      "PATCH /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    updateOrgVariable: ["PATCH /orgs/{org}/actions/variables/{name}"],
    updateRepoVariable: [
      "PATCH /repos/{owner}/{repo}/actions/variables/{name}"
    ]
  },
  activity: {
    checkRepoIsStarredByAuthenticatedUser: ["GET /user/starred/{owner}/{repo}"],
    deleteRepoSubscription: ["DELETE /repos/{owner}/{repo}/subscription"],
    deleteThreadSubscription: [
      "DELETE /notifications/threads/{thread_id}/subscription"
    ],
    getFeeds: ["GET /feeds"],
    getRepoSubscription: ["GET /repos/{owner}/{repo}/subscription"],
    getThread: ["GET /notifications/threads/{thread_id}"],
    getThreadSubscriptionForAuthenticatedUser: [
      "GET /notifications/threads/{thread_id}/subscription"
    ],
    listEventsForAuthenticatedUser: ["GET /users/{username}/events"],
    listNotificationsForAuthenticatedUser: ["GET /notifications"],
    listOrgEventsForAuthenticatedUser: [
      "GET /users/{username}/events/orgs/{org}"
    ],
    listPublicEvents: ["GET /events"],
    listPublicEventsForRepoNetwork: ["GET /networks/{owner}/{repo}/events"],
    listPublicEventsForUser: ["GET /users/{username}/events/public"],
    listPublicOrgEvents: ["GET /orgs/{org}/events"],
    listReceivedEventsForUser: ["GET /users/{username}/received_events"],
    listReceivedPublicEventsForUser: [
      "GET /users/{username}/received_events/public"
    ],
    listRepoEvents: ["GET /repos/{owner}/{repo}/events"],
    listRepoNotificationsForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/notifications"
    ],
    listReposStarredByAuthenticatedUser: ["GET /user/starred"],
    listReposStarredByUser: ["GET /users/{username}/starred"],
    listReposWatchedByUser: ["GET /users/{username}/subscriptions"],
    listStargazersForRepo: ["GET /repos/{owner}/{repo}/stargazers"],
    listWatchedReposForAuthenticatedUser: ["GET /user/subscriptions"],
    listWatchersForRepo: ["GET /repos/{owner}/{repo}/subscribers"],
    markNotificationsAsRead: ["PUT /notifications"],
    markRepoNotificationsAsRead: ["PUT /repos/{owner}/{repo}/notifications"],
    markThreadAsDone: ["DELETE /notifications/threads/{thread_id}"],
    markThreadAsRead: ["PATCH /notifications/threads/{thread_id}"],
    setRepoSubscription: ["PUT /repos/{owner}/{repo}/subscription"],
    setThreadSubscription: [
      "PUT /notifications/threads/{thread_id}/subscription"
    ],
    starRepoForAuthenticatedUser: ["PUT /user/starred/{owner}/{repo}"],
    unstarRepoForAuthenticatedUser: ["DELETE /user/starred/{owner}/{repo}"]
  },
  apps: {
    addRepoToInstallation: [
      "PUT /user/installations/{installation_id}/repositories/{repository_id}",
      {},
      { renamed: ["apps", "addRepoToInstallationForAuthenticatedUser"] }
    ],
    addRepoToInstallationForAuthenticatedUser: [
      "PUT /user/installations/{installation_id}/repositories/{repository_id}"
    ],
    checkToken: ["POST /applications/{client_id}/token"],
    createFromManifest: ["POST /app-manifests/{code}/conversions"],
    createInstallationAccessToken: [
      "POST /app/installations/{installation_id}/access_tokens"
    ],
    deleteAuthorization: ["DELETE /applications/{client_id}/grant"],
    deleteInstallation: ["DELETE /app/installations/{installation_id}"],
    deleteToken: ["DELETE /applications/{client_id}/token"],
    getAuthenticated: ["GET /app"],
    getBySlug: ["GET /apps/{app_slug}"],
    getInstallation: ["GET /app/installations/{installation_id}"],
    getOrgInstallation: ["GET /orgs/{org}/installation"],
    getRepoInstallation: ["GET /repos/{owner}/{repo}/installation"],
    getSubscriptionPlanForAccount: [
      "GET /marketplace_listing/accounts/{account_id}"
    ],
    getSubscriptionPlanForAccountStubbed: [
      "GET /marketplace_listing/stubbed/accounts/{account_id}"
    ],
    getUserInstallation: ["GET /users/{username}/installation"],
    getWebhookConfigForApp: ["GET /app/hook/config"],
    getWebhookDelivery: ["GET /app/hook/deliveries/{delivery_id}"],
    listAccountsForPlan: ["GET /marketplace_listing/plans/{plan_id}/accounts"],
    listAccountsForPlanStubbed: [
      "GET /marketplace_listing/stubbed/plans/{plan_id}/accounts"
    ],
    listInstallationReposForAuthenticatedUser: [
      "GET /user/installations/{installation_id}/repositories"
    ],
    listInstallationRequestsForAuthenticatedApp: [
      "GET /app/installation-requests"
    ],
    listInstallations: ["GET /app/installations"],
    listInstallationsForAuthenticatedUser: ["GET /user/installations"],
    listPlans: ["GET /marketplace_listing/plans"],
    listPlansStubbed: ["GET /marketplace_listing/stubbed/plans"],
    listReposAccessibleToInstallation: ["GET /installation/repositories"],
    listSubscriptionsForAuthenticatedUser: ["GET /user/marketplace_purchases"],
    listSubscriptionsForAuthenticatedUserStubbed: [
      "GET /user/marketplace_purchases/stubbed"
    ],
    listWebhookDeliveries: ["GET /app/hook/deliveries"],
    redeliverWebhookDelivery: [
      "POST /app/hook/deliveries/{delivery_id}/attempts"
    ],
    removeRepoFromInstallation: [
      "DELETE /user/installations/{installation_id}/repositories/{repository_id}",
      {},
      { renamed: ["apps", "removeRepoFromInstallationForAuthenticatedUser"] }
    ],
    removeRepoFromInstallationForAuthenticatedUser: [
      "DELETE /user/installations/{installation_id}/repositories/{repository_id}"
    ],
    resetToken: ["PATCH /applications/{client_id}/token"],
    revokeInstallationAccessToken: ["DELETE /installation/token"],
    scopeToken: ["POST /applications/{client_id}/token/scoped"],
    suspendInstallation: ["PUT /app/installations/{installation_id}/suspended"],
    unsuspendInstallation: [
      "DELETE /app/installations/{installation_id}/suspended"
    ],
    updateWebhookConfigForApp: ["PATCH /app/hook/config"]
  },
  billing: {
    getGithubActionsBillingOrg: ["GET /orgs/{org}/settings/billing/actions"],
    getGithubActionsBillingUser: [
      "GET /users/{username}/settings/billing/actions"
    ],
    getGithubBillingPremiumRequestUsageReportOrg: [
      "GET /organizations/{org}/settings/billing/premium_request/usage"
    ],
    getGithubBillingPremiumRequestUsageReportUser: [
      "GET /users/{username}/settings/billing/premium_request/usage"
    ],
    getGithubBillingUsageReportOrg: [
      "GET /organizations/{org}/settings/billing/usage"
    ],
    getGithubBillingUsageReportUser: [
      "GET /users/{username}/settings/billing/usage"
    ],
    getGithubPackagesBillingOrg: ["GET /orgs/{org}/settings/billing/packages"],
    getGithubPackagesBillingUser: [
      "GET /users/{username}/settings/billing/packages"
    ],
    getSharedStorageBillingOrg: [
      "GET /orgs/{org}/settings/billing/shared-storage"
    ],
    getSharedStorageBillingUser: [
      "GET /users/{username}/settings/billing/shared-storage"
    ]
  },
  campaigns: {
    createCampaign: ["POST /orgs/{org}/campaigns"],
    deleteCampaign: ["DELETE /orgs/{org}/campaigns/{campaign_number}"],
    getCampaignSummary: ["GET /orgs/{org}/campaigns/{campaign_number}"],
    listOrgCampaigns: ["GET /orgs/{org}/campaigns"],
    updateCampaign: ["PATCH /orgs/{org}/campaigns/{campaign_number}"]
  },
  checks: {
    create: ["POST /repos/{owner}/{repo}/check-runs"],
    createSuite: ["POST /repos/{owner}/{repo}/check-suites"],
    get: ["GET /repos/{owner}/{repo}/check-runs/{check_run_id}"],
    getSuite: ["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}"],
    listAnnotations: [
      "GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations"
    ],
    listForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-runs"],
    listForSuite: [
      "GET /repos/{owner}/{repo}/check-suites/{check_suite_id}/check-runs"
    ],
    listSuitesForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-suites"],
    rerequestRun: [
      "POST /repos/{owner}/{repo}/check-runs/{check_run_id}/rerequest"
    ],
    rerequestSuite: [
      "POST /repos/{owner}/{repo}/check-suites/{check_suite_id}/rerequest"
    ],
    setSuitesPreferences: [
      "PATCH /repos/{owner}/{repo}/check-suites/preferences"
    ],
    update: ["PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}"]
  },
  codeScanning: {
    commitAutofix: [
      "POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix/commits"
    ],
    createAutofix: [
      "POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"
    ],
    createVariantAnalysis: [
      "POST /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses"
    ],
    deleteAnalysis: [
      "DELETE /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}{?confirm_delete}"
    ],
    deleteCodeqlDatabase: [
      "DELETE /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"
    ],
    getAlert: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}",
      {},
      { renamedParameters: { alert_id: "alert_number" } }
    ],
    getAnalysis: [
      "GET /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}"
    ],
    getAutofix: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"
    ],
    getCodeqlDatabase: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"
    ],
    getDefaultSetup: ["GET /repos/{owner}/{repo}/code-scanning/default-setup"],
    getSarif: ["GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}"],
    getVariantAnalysis: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}"
    ],
    getVariantAnalysisRepoTask: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}/repos/{repo_owner}/{repo_name}"
    ],
    listAlertInstances: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances"
    ],
    listAlertsForOrg: ["GET /orgs/{org}/code-scanning/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/code-scanning/alerts"],
    listAlertsInstances: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances",
      {},
      { renamed: ["codeScanning", "listAlertInstances"] }
    ],
    listCodeqlDatabases: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/databases"
    ],
    listRecentAnalyses: ["GET /repos/{owner}/{repo}/code-scanning/analyses"],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}"
    ],
    updateDefaultSetup: [
      "PATCH /repos/{owner}/{repo}/code-scanning/default-setup"
    ],
    uploadSarif: ["POST /repos/{owner}/{repo}/code-scanning/sarifs"]
  },
  codeSecurity: {
    attachConfiguration: [
      "POST /orgs/{org}/code-security/configurations/{configuration_id}/attach"
    ],
    attachEnterpriseConfiguration: [
      "POST /enterprises/{enterprise}/code-security/configurations/{configuration_id}/attach"
    ],
    createConfiguration: ["POST /orgs/{org}/code-security/configurations"],
    createConfigurationForEnterprise: [
      "POST /enterprises/{enterprise}/code-security/configurations"
    ],
    deleteConfiguration: [
      "DELETE /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    deleteConfigurationForEnterprise: [
      "DELETE /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ],
    detachConfiguration: [
      "DELETE /orgs/{org}/code-security/configurations/detach"
    ],
    getConfiguration: [
      "GET /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    getConfigurationForRepository: [
      "GET /repos/{owner}/{repo}/code-security-configuration"
    ],
    getConfigurationsForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations"
    ],
    getConfigurationsForOrg: ["GET /orgs/{org}/code-security/configurations"],
    getDefaultConfigurations: [
      "GET /orgs/{org}/code-security/configurations/defaults"
    ],
    getDefaultConfigurationsForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations/defaults"
    ],
    getRepositoriesForConfiguration: [
      "GET /orgs/{org}/code-security/configurations/{configuration_id}/repositories"
    ],
    getRepositoriesForEnterpriseConfiguration: [
      "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}/repositories"
    ],
    getSingleConfigurationForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ],
    setConfigurationAsDefault: [
      "PUT /orgs/{org}/code-security/configurations/{configuration_id}/defaults"
    ],
    setConfigurationAsDefaultForEnterprise: [
      "PUT /enterprises/{enterprise}/code-security/configurations/{configuration_id}/defaults"
    ],
    updateConfiguration: [
      "PATCH /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    updateEnterpriseConfiguration: [
      "PATCH /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ]
  },
  codesOfConduct: {
    getAllCodesOfConduct: ["GET /codes_of_conduct"],
    getConductCode: ["GET /codes_of_conduct/{key}"]
  },
  codespaces: {
    addRepositoryForSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    checkPermissionsForDevcontainer: [
      "GET /repos/{owner}/{repo}/codespaces/permissions_check"
    ],
    codespaceMachinesForAuthenticatedUser: [
      "GET /user/codespaces/{codespace_name}/machines"
    ],
    createForAuthenticatedUser: ["POST /user/codespaces"],
    createOrUpdateOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}"
    ],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    createOrUpdateSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}"
    ],
    createWithPrForAuthenticatedUser: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/codespaces"
    ],
    createWithRepoForAuthenticatedUser: [
      "POST /repos/{owner}/{repo}/codespaces"
    ],
    deleteForAuthenticatedUser: ["DELETE /user/codespaces/{codespace_name}"],
    deleteFromOrganization: [
      "DELETE /orgs/{org}/members/{username}/codespaces/{codespace_name}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/codespaces/secrets/{secret_name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    deleteSecretForAuthenticatedUser: [
      "DELETE /user/codespaces/secrets/{secret_name}"
    ],
    exportForAuthenticatedUser: [
      "POST /user/codespaces/{codespace_name}/exports"
    ],
    getCodespacesForUserInOrg: [
      "GET /orgs/{org}/members/{username}/codespaces"
    ],
    getExportDetailsForAuthenticatedUser: [
      "GET /user/codespaces/{codespace_name}/exports/{export_id}"
    ],
    getForAuthenticatedUser: ["GET /user/codespaces/{codespace_name}"],
    getOrgPublicKey: ["GET /orgs/{org}/codespaces/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/codespaces/secrets/{secret_name}"],
    getPublicKeyForAuthenticatedUser: [
      "GET /user/codespaces/secrets/public-key"
    ],
    getRepoPublicKey: [
      "GET /repos/{owner}/{repo}/codespaces/secrets/public-key"
    ],
    getRepoSecret: [
      "GET /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    getSecretForAuthenticatedUser: [
      "GET /user/codespaces/secrets/{secret_name}"
    ],
    listDevcontainersInRepositoryForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/devcontainers"
    ],
    listForAuthenticatedUser: ["GET /user/codespaces"],
    listInOrganization: [
      "GET /orgs/{org}/codespaces",
      {},
      { renamedParameters: { org_id: "org" } }
    ],
    listInRepositoryForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces"
    ],
    listOrgSecrets: ["GET /orgs/{org}/codespaces/secrets"],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/codespaces/secrets"],
    listRepositoriesForSecretForAuthenticatedUser: [
      "GET /user/codespaces/secrets/{secret_name}/repositories"
    ],
    listSecretsForAuthenticatedUser: ["GET /user/codespaces/secrets"],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/codespaces/secrets/{secret_name}/repositories"
    ],
    preFlightWithRepoForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/new"
    ],
    publishForAuthenticatedUser: [
      "POST /user/codespaces/{codespace_name}/publish"
    ],
    removeRepositoryForSecretForAuthenticatedUser: [
      "DELETE /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    repoMachinesForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/machines"
    ],
    setRepositoriesForSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}/repositories"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories"
    ],
    startForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/start"],
    stopForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/stop"],
    stopInOrganization: [
      "POST /orgs/{org}/members/{username}/codespaces/{codespace_name}/stop"
    ],
    updateForAuthenticatedUser: ["PATCH /user/codespaces/{codespace_name}"]
  },
  copilot: {
    addCopilotSeatsForTeams: [
      "POST /orgs/{org}/copilot/billing/selected_teams"
    ],
    addCopilotSeatsForUsers: [
      "POST /orgs/{org}/copilot/billing/selected_users"
    ],
    cancelCopilotSeatAssignmentForTeams: [
      "DELETE /orgs/{org}/copilot/billing/selected_teams"
    ],
    cancelCopilotSeatAssignmentForUsers: [
      "DELETE /orgs/{org}/copilot/billing/selected_users"
    ],
    copilotMetricsForOrganization: ["GET /orgs/{org}/copilot/metrics"],
    copilotMetricsForTeam: ["GET /orgs/{org}/team/{team_slug}/copilot/metrics"],
    getCopilotOrganizationDetails: ["GET /orgs/{org}/copilot/billing"],
    getCopilotSeatDetailsForUser: [
      "GET /orgs/{org}/members/{username}/copilot"
    ],
    listCopilotSeats: ["GET /orgs/{org}/copilot/billing/seats"]
  },
  credentials: { revoke: ["POST /credentials/revoke"] },
  dependabot: {
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"
    ],
    createOrUpdateOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}"
    ],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/dependabot/secrets/{secret_name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    getAlert: ["GET /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],
    getOrgPublicKey: ["GET /orgs/{org}/dependabot/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/dependabot/secrets/{secret_name}"],
    getRepoPublicKey: [
      "GET /repos/{owner}/{repo}/dependabot/secrets/public-key"
    ],
    getRepoSecret: [
      "GET /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    listAlertsForEnterprise: [
      "GET /enterprises/{enterprise}/dependabot/alerts"
    ],
    listAlertsForOrg: ["GET /orgs/{org}/dependabot/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/dependabot/alerts"],
    listOrgSecrets: ["GET /orgs/{org}/dependabot/secrets"],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/dependabot/secrets"],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/dependabot/secrets/{secret_name}/repositories"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"
    ],
    repositoryAccessForOrg: [
      "GET /organizations/{org}/dependabot/repository-access"
    ],
    setRepositoryAccessDefaultLevel: [
      "PUT /organizations/{org}/dependabot/repository-access/default-level"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories"
    ],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"
    ],
    updateRepositoryAccessForOrg: [
      "PATCH /organizations/{org}/dependabot/repository-access"
    ]
  },
  dependencyGraph: {
    createRepositorySnapshot: [
      "POST /repos/{owner}/{repo}/dependency-graph/snapshots"
    ],
    diffRange: [
      "GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}"
    ],
    exportSbom: ["GET /repos/{owner}/{repo}/dependency-graph/sbom"]
  },
  emojis: { get: ["GET /emojis"] },
  enterpriseTeamMemberships: {
    add: [
      "PUT /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ],
    bulkAdd: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/add"
    ],
    bulkRemove: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/remove"
    ],
    get: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ],
    list: ["GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships"],
    remove: [
      "DELETE /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ]
  },
  enterpriseTeamOrganizations: {
    add: [
      "PUT /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    bulkAdd: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/add"
    ],
    bulkRemove: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/remove"
    ],
    delete: [
      "DELETE /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    getAssignment: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    getAssignments: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations"
    ]
  },
  enterpriseTeams: {
    create: ["POST /enterprises/{enterprise}/teams"],
    delete: ["DELETE /enterprises/{enterprise}/teams/{team_slug}"],
    get: ["GET /enterprises/{enterprise}/teams/{team_slug}"],
    list: ["GET /enterprises/{enterprise}/teams"],
    update: ["PATCH /enterprises/{enterprise}/teams/{team_slug}"]
  },
  gists: {
    checkIsStarred: ["GET /gists/{gist_id}/star"],
    create: ["POST /gists"],
    createComment: ["POST /gists/{gist_id}/comments"],
    delete: ["DELETE /gists/{gist_id}"],
    deleteComment: ["DELETE /gists/{gist_id}/comments/{comment_id}"],
    fork: ["POST /gists/{gist_id}/forks"],
    get: ["GET /gists/{gist_id}"],
    getComment: ["GET /gists/{gist_id}/comments/{comment_id}"],
    getRevision: ["GET /gists/{gist_id}/{sha}"],
    list: ["GET /gists"],
    listComments: ["GET /gists/{gist_id}/comments"],
    listCommits: ["GET /gists/{gist_id}/commits"],
    listForUser: ["GET /users/{username}/gists"],
    listForks: ["GET /gists/{gist_id}/forks"],
    listPublic: ["GET /gists/public"],
    listStarred: ["GET /gists/starred"],
    star: ["PUT /gists/{gist_id}/star"],
    unstar: ["DELETE /gists/{gist_id}/star"],
    update: ["PATCH /gists/{gist_id}"],
    updateComment: ["PATCH /gists/{gist_id}/comments/{comment_id}"]
  },
  git: {
    createBlob: ["POST /repos/{owner}/{repo}/git/blobs"],
    createCommit: ["POST /repos/{owner}/{repo}/git/commits"],
    createRef: ["POST /repos/{owner}/{repo}/git/refs"],
    createTag: ["POST /repos/{owner}/{repo}/git/tags"],
    createTree: ["POST /repos/{owner}/{repo}/git/trees"],
    deleteRef: ["DELETE /repos/{owner}/{repo}/git/refs/{ref}"],
    getBlob: ["GET /repos/{owner}/{repo}/git/blobs/{file_sha}"],
    getCommit: ["GET /repos/{owner}/{repo}/git/commits/{commit_sha}"],
    getRef: ["GET /repos/{owner}/{repo}/git/ref/{ref}"],
    getTag: ["GET /repos/{owner}/{repo}/git/tags/{tag_sha}"],
    getTree: ["GET /repos/{owner}/{repo}/git/trees/{tree_sha}"],
    listMatchingRefs: ["GET /repos/{owner}/{repo}/git/matching-refs/{ref}"],
    updateRef: ["PATCH /repos/{owner}/{repo}/git/refs/{ref}"]
  },
  gitignore: {
    getAllTemplates: ["GET /gitignore/templates"],
    getTemplate: ["GET /gitignore/templates/{name}"]
  },
  hostedCompute: {
    createNetworkConfigurationForOrg: [
      "POST /orgs/{org}/settings/network-configurations"
    ],
    deleteNetworkConfigurationFromOrg: [
      "DELETE /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ],
    getNetworkConfigurationForOrg: [
      "GET /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ],
    getNetworkSettingsForOrg: [
      "GET /orgs/{org}/settings/network-settings/{network_settings_id}"
    ],
    listNetworkConfigurationsForOrg: [
      "GET /orgs/{org}/settings/network-configurations"
    ],
    updateNetworkConfigurationForOrg: [
      "PATCH /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ]
  },
  interactions: {
    getRestrictionsForAuthenticatedUser: ["GET /user/interaction-limits"],
    getRestrictionsForOrg: ["GET /orgs/{org}/interaction-limits"],
    getRestrictionsForRepo: ["GET /repos/{owner}/{repo}/interaction-limits"],
    getRestrictionsForYourPublicRepos: [
      "GET /user/interaction-limits",
      {},
      { renamed: ["interactions", "getRestrictionsForAuthenticatedUser"] }
    ],
    removeRestrictionsForAuthenticatedUser: ["DELETE /user/interaction-limits"],
    removeRestrictionsForOrg: ["DELETE /orgs/{org}/interaction-limits"],
    removeRestrictionsForRepo: [
      "DELETE /repos/{owner}/{repo}/interaction-limits"
    ],
    removeRestrictionsForYourPublicRepos: [
      "DELETE /user/interaction-limits",
      {},
      { renamed: ["interactions", "removeRestrictionsForAuthenticatedUser"] }
    ],
    setRestrictionsForAuthenticatedUser: ["PUT /user/interaction-limits"],
    setRestrictionsForOrg: ["PUT /orgs/{org}/interaction-limits"],
    setRestrictionsForRepo: ["PUT /repos/{owner}/{repo}/interaction-limits"],
    setRestrictionsForYourPublicRepos: [
      "PUT /user/interaction-limits",
      {},
      { renamed: ["interactions", "setRestrictionsForAuthenticatedUser"] }
    ]
  },
  issues: {
    addAssignees: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/assignees"
    ],
    addBlockedByDependency: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"
    ],
    addLabels: ["POST /repos/{owner}/{repo}/issues/{issue_number}/labels"],
    addSubIssue: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"
    ],
    checkUserCanBeAssigned: ["GET /repos/{owner}/{repo}/assignees/{assignee}"],
    checkUserCanBeAssignedToIssue: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/assignees/{assignee}"
    ],
    create: ["POST /repos/{owner}/{repo}/issues"],
    createComment: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/comments"
    ],
    createLabel: ["POST /repos/{owner}/{repo}/labels"],
    createMilestone: ["POST /repos/{owner}/{repo}/milestones"],
    deleteComment: [
      "DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}"
    ],
    deleteLabel: ["DELETE /repos/{owner}/{repo}/labels/{name}"],
    deleteMilestone: [
      "DELETE /repos/{owner}/{repo}/milestones/{milestone_number}"
    ],
    get: ["GET /repos/{owner}/{repo}/issues/{issue_number}"],
    getComment: ["GET /repos/{owner}/{repo}/issues/comments/{comment_id}"],
    getEvent: ["GET /repos/{owner}/{repo}/issues/events/{event_id}"],
    getLabel: ["GET /repos/{owner}/{repo}/labels/{name}"],
    getMilestone: ["GET /repos/{owner}/{repo}/milestones/{milestone_number}"],
    getParent: ["GET /repos/{owner}/{repo}/issues/{issue_number}/parent"],
    list: ["GET /issues"],
    listAssignees: ["GET /repos/{owner}/{repo}/assignees"],
    listComments: ["GET /repos/{owner}/{repo}/issues/{issue_number}/comments"],
    listCommentsForRepo: ["GET /repos/{owner}/{repo}/issues/comments"],
    listDependenciesBlockedBy: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"
    ],
    listDependenciesBlocking: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocking"
    ],
    listEvents: ["GET /repos/{owner}/{repo}/issues/{issue_number}/events"],
    listEventsForRepo: ["GET /repos/{owner}/{repo}/issues/events"],
    listEventsForTimeline: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/timeline"
    ],
    listForAuthenticatedUser: ["GET /user/issues"],
    listForOrg: ["GET /orgs/{org}/issues"],
    listForRepo: ["GET /repos/{owner}/{repo}/issues"],
    listLabelsForMilestone: [
      "GET /repos/{owner}/{repo}/milestones/{milestone_number}/labels"
    ],
    listLabelsForRepo: ["GET /repos/{owner}/{repo}/labels"],
    listLabelsOnIssue: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/labels"
    ],
    listMilestones: ["GET /repos/{owner}/{repo}/milestones"],
    listSubIssues: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"
    ],
    lock: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/lock"],
    removeAllLabels: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels"
    ],
    removeAssignees: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/assignees"
    ],
    removeDependencyBlockedBy: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by/{issue_id}"
    ],
    removeLabel: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}"
    ],
    removeSubIssue: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/sub_issue"
    ],
    reprioritizeSubIssue: [
      "PATCH /repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority"
    ],
    setLabels: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/labels"],
    unlock: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/lock"],
    update: ["PATCH /repos/{owner}/{repo}/issues/{issue_number}"],
    updateComment: ["PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}"],
    updateLabel: ["PATCH /repos/{owner}/{repo}/labels/{name}"],
    updateMilestone: [
      "PATCH /repos/{owner}/{repo}/milestones/{milestone_number}"
    ]
  },
  licenses: {
    get: ["GET /licenses/{license}"],
    getAllCommonlyUsed: ["GET /licenses"],
    getForRepo: ["GET /repos/{owner}/{repo}/license"]
  },
  markdown: {
    render: ["POST /markdown"],
    renderRaw: [
      "POST /markdown/raw",
      { headers: { "content-type": "text/plain; charset=utf-8" } }
    ]
  },
  meta: {
    get: ["GET /meta"],
    getAllVersions: ["GET /versions"],
    getOctocat: ["GET /octocat"],
    getZen: ["GET /zen"],
    root: ["GET /"]
  },
  migrations: {
    deleteArchiveForAuthenticatedUser: [
      "DELETE /user/migrations/{migration_id}/archive"
    ],
    deleteArchiveForOrg: [
      "DELETE /orgs/{org}/migrations/{migration_id}/archive"
    ],
    downloadArchiveForOrg: [
      "GET /orgs/{org}/migrations/{migration_id}/archive"
    ],
    getArchiveForAuthenticatedUser: [
      "GET /user/migrations/{migration_id}/archive"
    ],
    getStatusForAuthenticatedUser: ["GET /user/migrations/{migration_id}"],
    getStatusForOrg: ["GET /orgs/{org}/migrations/{migration_id}"],
    listForAuthenticatedUser: ["GET /user/migrations"],
    listForOrg: ["GET /orgs/{org}/migrations"],
    listReposForAuthenticatedUser: [
      "GET /user/migrations/{migration_id}/repositories"
    ],
    listReposForOrg: ["GET /orgs/{org}/migrations/{migration_id}/repositories"],
    listReposForUser: [
      "GET /user/migrations/{migration_id}/repositories",
      {},
      { renamed: ["migrations", "listReposForAuthenticatedUser"] }
    ],
    startForAuthenticatedUser: ["POST /user/migrations"],
    startForOrg: ["POST /orgs/{org}/migrations"],
    unlockRepoForAuthenticatedUser: [
      "DELETE /user/migrations/{migration_id}/repos/{repo_name}/lock"
    ],
    unlockRepoForOrg: [
      "DELETE /orgs/{org}/migrations/{migration_id}/repos/{repo_name}/lock"
    ]
  },
  oidc: {
    getOidcCustomSubTemplateForOrg: [
      "GET /orgs/{org}/actions/oidc/customization/sub"
    ],
    updateOidcCustomSubTemplateForOrg: [
      "PUT /orgs/{org}/actions/oidc/customization/sub"
    ]
  },
  orgs: {
    addSecurityManagerTeam: [
      "PUT /orgs/{org}/security-managers/teams/{team_slug}",
      {},
      {
        deprecated: "octokit.rest.orgs.addSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#add-a-security-manager-team"
      }
    ],
    assignTeamToOrgRole: [
      "PUT /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"
    ],
    assignUserToOrgRole: [
      "PUT /orgs/{org}/organization-roles/users/{username}/{role_id}"
    ],
    blockUser: ["PUT /orgs/{org}/blocks/{username}"],
    cancelInvitation: ["DELETE /orgs/{org}/invitations/{invitation_id}"],
    checkBlockedUser: ["GET /orgs/{org}/blocks/{username}"],
    checkMembershipForUser: ["GET /orgs/{org}/members/{username}"],
    checkPublicMembershipForUser: ["GET /orgs/{org}/public_members/{username}"],
    convertMemberToOutsideCollaborator: [
      "PUT /orgs/{org}/outside_collaborators/{username}"
    ],
    createArtifactStorageRecord: [
      "POST /orgs/{org}/artifacts/metadata/storage-record"
    ],
    createInvitation: ["POST /orgs/{org}/invitations"],
    createIssueType: ["POST /orgs/{org}/issue-types"],
    createWebhook: ["POST /orgs/{org}/hooks"],
    customPropertiesForOrgsCreateOrUpdateOrganizationValues: [
      "PATCH /organizations/{org}/org-properties/values"
    ],
    customPropertiesForOrgsGetOrganizationValues: [
      "GET /organizations/{org}/org-properties/values"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationDefinition: [
      "PUT /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationDefinitions: [
      "PATCH /orgs/{org}/properties/schema"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationValues: [
      "PATCH /orgs/{org}/properties/values"
    ],
    customPropertiesForReposDeleteOrganizationDefinition: [
      "DELETE /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposGetOrganizationDefinition: [
      "GET /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposGetOrganizationDefinitions: [
      "GET /orgs/{org}/properties/schema"
    ],
    customPropertiesForReposGetOrganizationValues: [
      "GET /orgs/{org}/properties/values"
    ],
    delete: ["DELETE /orgs/{org}"],
    deleteAttestationsBulk: ["POST /orgs/{org}/attestations/delete-request"],
    deleteAttestationsById: [
      "DELETE /orgs/{org}/attestations/{attestation_id}"
    ],
    deleteAttestationsBySubjectDigest: [
      "DELETE /orgs/{org}/attestations/digest/{subject_digest}"
    ],
    deleteIssueType: ["DELETE /orgs/{org}/issue-types/{issue_type_id}"],
    deleteWebhook: ["DELETE /orgs/{org}/hooks/{hook_id}"],
    disableSelectedRepositoryImmutableReleasesOrganization: [
      "DELETE /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"
    ],
    enableSelectedRepositoryImmutableReleasesOrganization: [
      "PUT /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"
    ],
    get: ["GET /orgs/{org}"],
    getImmutableReleasesSettings: [
      "GET /orgs/{org}/settings/immutable-releases"
    ],
    getImmutableReleasesSettingsRepositories: [
      "GET /orgs/{org}/settings/immutable-releases/repositories"
    ],
    getMembershipForAuthenticatedUser: ["GET /user/memberships/orgs/{org}"],
    getMembershipForUser: ["GET /orgs/{org}/memberships/{username}"],
    getOrgRole: ["GET /orgs/{org}/organization-roles/{role_id}"],
    getOrgRulesetHistory: ["GET /orgs/{org}/rulesets/{ruleset_id}/history"],
    getOrgRulesetVersion: [
      "GET /orgs/{org}/rulesets/{ruleset_id}/history/{version_id}"
    ],
    getWebhook: ["GET /orgs/{org}/hooks/{hook_id}"],
    getWebhookConfigForOrg: ["GET /orgs/{org}/hooks/{hook_id}/config"],
    getWebhookDelivery: [
      "GET /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}"
    ],
    list: ["GET /organizations"],
    listAppInstallations: ["GET /orgs/{org}/installations"],
    listArtifactStorageRecords: [
      "GET /orgs/{org}/artifacts/{subject_digest}/metadata/storage-records"
    ],
    listAttestationRepositories: ["GET /orgs/{org}/attestations/repositories"],
    listAttestations: ["GET /orgs/{org}/attestations/{subject_digest}"],
    listAttestationsBulk: [
      "POST /orgs/{org}/attestations/bulk-list{?per_page,before,after}"
    ],
    listBlockedUsers: ["GET /orgs/{org}/blocks"],
    listFailedInvitations: ["GET /orgs/{org}/failed_invitations"],
    listForAuthenticatedUser: ["GET /user/orgs"],
    listForUser: ["GET /users/{username}/orgs"],
    listInvitationTeams: ["GET /orgs/{org}/invitations/{invitation_id}/teams"],
    listIssueTypes: ["GET /orgs/{org}/issue-types"],
    listMembers: ["GET /orgs/{org}/members"],
    listMembershipsForAuthenticatedUser: ["GET /user/memberships/orgs"],
    listOrgRoleTeams: ["GET /orgs/{org}/organization-roles/{role_id}/teams"],
    listOrgRoleUsers: ["GET /orgs/{org}/organization-roles/{role_id}/users"],
    listOrgRoles: ["GET /orgs/{org}/organization-roles"],
    listOrganizationFineGrainedPermissions: [
      "GET /orgs/{org}/organization-fine-grained-permissions"
    ],
    listOutsideCollaborators: ["GET /orgs/{org}/outside_collaborators"],
    listPatGrantRepositories: [
      "GET /orgs/{org}/personal-access-tokens/{pat_id}/repositories"
    ],
    listPatGrantRequestRepositories: [
      "GET /orgs/{org}/personal-access-token-requests/{pat_request_id}/repositories"
    ],
    listPatGrantRequests: ["GET /orgs/{org}/personal-access-token-requests"],
    listPatGrants: ["GET /orgs/{org}/personal-access-tokens"],
    listPendingInvitations: ["GET /orgs/{org}/invitations"],
    listPublicMembers: ["GET /orgs/{org}/public_members"],
    listSecurityManagerTeams: [
      "GET /orgs/{org}/security-managers",
      {},
      {
        deprecated: "octokit.rest.orgs.listSecurityManagerTeams() is deprecated, see https://docs.github.com/rest/orgs/security-managers#list-security-manager-teams"
      }
    ],
    listWebhookDeliveries: ["GET /orgs/{org}/hooks/{hook_id}/deliveries"],
    listWebhooks: ["GET /orgs/{org}/hooks"],
    pingWebhook: ["POST /orgs/{org}/hooks/{hook_id}/pings"],
    redeliverWebhookDelivery: [
      "POST /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"
    ],
    removeMember: ["DELETE /orgs/{org}/members/{username}"],
    removeMembershipForUser: ["DELETE /orgs/{org}/memberships/{username}"],
    removeOutsideCollaborator: [
      "DELETE /orgs/{org}/outside_collaborators/{username}"
    ],
    removePublicMembershipForAuthenticatedUser: [
      "DELETE /orgs/{org}/public_members/{username}"
    ],
    removeSecurityManagerTeam: [
      "DELETE /orgs/{org}/security-managers/teams/{team_slug}",
      {},
      {
        deprecated: "octokit.rest.orgs.removeSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#remove-a-security-manager-team"
      }
    ],
    reviewPatGrantRequest: [
      "POST /orgs/{org}/personal-access-token-requests/{pat_request_id}"
    ],
    reviewPatGrantRequestsInBulk: [
      "POST /orgs/{org}/personal-access-token-requests"
    ],
    revokeAllOrgRolesTeam: [
      "DELETE /orgs/{org}/organization-roles/teams/{team_slug}"
    ],
    revokeAllOrgRolesUser: [
      "DELETE /orgs/{org}/organization-roles/users/{username}"
    ],
    revokeOrgRoleTeam: [
      "DELETE /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"
    ],
    revokeOrgRoleUser: [
      "DELETE /orgs/{org}/organization-roles/users/{username}/{role_id}"
    ],
    setImmutableReleasesSettings: [
      "PUT /orgs/{org}/settings/immutable-releases"
    ],
    setImmutableReleasesSettingsRepositories: [
      "PUT /orgs/{org}/settings/immutable-releases/repositories"
    ],
    setMembershipForUser: ["PUT /orgs/{org}/memberships/{username}"],
    setPublicMembershipForAuthenticatedUser: [
      "PUT /orgs/{org}/public_members/{username}"
    ],
    unblockUser: ["DELETE /orgs/{org}/blocks/{username}"],
    update: ["PATCH /orgs/{org}"],
    updateIssueType: ["PUT /orgs/{org}/issue-types/{issue_type_id}"],
    updateMembershipForAuthenticatedUser: [
      "PATCH /user/memberships/orgs/{org}"
    ],
    updatePatAccess: ["POST /orgs/{org}/personal-access-tokens/{pat_id}"],
    updatePatAccesses: ["POST /orgs/{org}/personal-access-tokens"],
    updateWebhook: ["PATCH /orgs/{org}/hooks/{hook_id}"],
    updateWebhookConfigForOrg: ["PATCH /orgs/{org}/hooks/{hook_id}/config"]
  },
  packages: {
    deletePackageForAuthenticatedUser: [
      "DELETE /user/packages/{package_type}/{package_name}"
    ],
    deletePackageForOrg: [
      "DELETE /orgs/{org}/packages/{package_type}/{package_name}"
    ],
    deletePackageForUser: [
      "DELETE /users/{username}/packages/{package_type}/{package_name}"
    ],
    deletePackageVersionForAuthenticatedUser: [
      "DELETE /user/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    deletePackageVersionForOrg: [
      "DELETE /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    deletePackageVersionForUser: [
      "DELETE /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getAllPackageVersionsForAPackageOwnedByAnOrg: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions",
      {},
      { renamed: ["packages", "getAllPackageVersionsForPackageOwnedByOrg"] }
    ],
    getAllPackageVersionsForAPackageOwnedByTheAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions",
      {},
      {
        renamed: [
          "packages",
          "getAllPackageVersionsForPackageOwnedByAuthenticatedUser"
        ]
      }
    ],
    getAllPackageVersionsForPackageOwnedByAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions"
    ],
    getAllPackageVersionsForPackageOwnedByOrg: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions"
    ],
    getAllPackageVersionsForPackageOwnedByUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}/versions"
    ],
    getPackageForAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}"
    ],
    getPackageForOrganization: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}"
    ],
    getPackageForUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}"
    ],
    getPackageVersionForAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getPackageVersionForOrganization: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getPackageVersionForUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    listDockerMigrationConflictingPackagesForAuthenticatedUser: [
      "GET /user/docker/conflicts"
    ],
    listDockerMigrationConflictingPackagesForOrganization: [
      "GET /orgs/{org}/docker/conflicts"
    ],
    listDockerMigrationConflictingPackagesForUser: [
      "GET /users/{username}/docker/conflicts"
    ],
    listPackagesForAuthenticatedUser: ["GET /user/packages"],
    listPackagesForOrganization: ["GET /orgs/{org}/packages"],
    listPackagesForUser: ["GET /users/{username}/packages"],
    restorePackageForAuthenticatedUser: [
      "POST /user/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageForOrg: [
      "POST /orgs/{org}/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageForUser: [
      "POST /users/{username}/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageVersionForAuthenticatedUser: [
      "POST /user/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ],
    restorePackageVersionForOrg: [
      "POST /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ],
    restorePackageVersionForUser: [
      "POST /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ]
  },
  privateRegistries: {
    createOrgPrivateRegistry: ["POST /orgs/{org}/private-registries"],
    deleteOrgPrivateRegistry: [
      "DELETE /orgs/{org}/private-registries/{secret_name}"
    ],
    getOrgPrivateRegistry: ["GET /orgs/{org}/private-registries/{secret_name}"],
    getOrgPublicKey: ["GET /orgs/{org}/private-registries/public-key"],
    listOrgPrivateRegistries: ["GET /orgs/{org}/private-registries"],
    updateOrgPrivateRegistry: [
      "PATCH /orgs/{org}/private-registries/{secret_name}"
    ]
  },
  projects: {
    addItemForOrg: ["POST /orgs/{org}/projectsV2/{project_number}/items"],
    addItemForUser: [
      "POST /users/{username}/projectsV2/{project_number}/items"
    ],
    deleteItemForOrg: [
      "DELETE /orgs/{org}/projectsV2/{project_number}/items/{item_id}"
    ],
    deleteItemForUser: [
      "DELETE /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ],
    getFieldForOrg: [
      "GET /orgs/{org}/projectsV2/{project_number}/fields/{field_id}"
    ],
    getFieldForUser: [
      "GET /users/{username}/projectsV2/{project_number}/fields/{field_id}"
    ],
    getForOrg: ["GET /orgs/{org}/projectsV2/{project_number}"],
    getForUser: ["GET /users/{username}/projectsV2/{project_number}"],
    getOrgItem: ["GET /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],
    getUserItem: [
      "GET /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ],
    listFieldsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/fields"],
    listFieldsForUser: [
      "GET /users/{username}/projectsV2/{project_number}/fields"
    ],
    listForOrg: ["GET /orgs/{org}/projectsV2"],
    listForUser: ["GET /users/{username}/projectsV2"],
    listItemsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/items"],
    listItemsForUser: [
      "GET /users/{username}/projectsV2/{project_number}/items"
    ],
    updateItemForOrg: [
      "PATCH /orgs/{org}/projectsV2/{project_number}/items/{item_id}"
    ],
    updateItemForUser: [
      "PATCH /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ]
  },
  pulls: {
    checkIfMerged: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
    create: ["POST /repos/{owner}/{repo}/pulls"],
    createReplyForReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies"
    ],
    createReview: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
    createReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments"
    ],
    deletePendingReview: [
      "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    deleteReviewComment: [
      "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}"
    ],
    dismissReview: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/dismissals"
    ],
    get: ["GET /repos/{owner}/{repo}/pulls/{pull_number}"],
    getReview: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    getReviewComment: ["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}"],
    list: ["GET /repos/{owner}/{repo}/pulls"],
    listCommentsForReview: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments"
    ],
    listCommits: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/commits"],
    listFiles: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/files"],
    listRequestedReviewers: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    listReviewComments: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/comments"
    ],
    listReviewCommentsForRepo: ["GET /repos/{owner}/{repo}/pulls/comments"],
    listReviews: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
    merge: ["PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
    removeRequestedReviewers: [
      "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    requestReviewers: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    submitReview: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/events"
    ],
    update: ["PATCH /repos/{owner}/{repo}/pulls/{pull_number}"],
    updateBranch: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/update-branch"
    ],
    updateReview: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    updateReviewComment: [
      "PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}"
    ]
  },
  rateLimit: { get: ["GET /rate_limit"] },
  reactions: {
    createForCommitComment: [
      "POST /repos/{owner}/{repo}/comments/{comment_id}/reactions"
    ],
    createForIssue: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/reactions"
    ],
    createForIssueComment: [
      "POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"
    ],
    createForPullRequestReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"
    ],
    createForRelease: [
      "POST /repos/{owner}/{repo}/releases/{release_id}/reactions"
    ],
    createForTeamDiscussionCommentInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"
    ],
    createForTeamDiscussionInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"
    ],
    deleteForCommitComment: [
      "DELETE /repos/{owner}/{repo}/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForIssue: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/reactions/{reaction_id}"
    ],
    deleteForIssueComment: [
      "DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForPullRequestComment: [
      "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForRelease: [
      "DELETE /repos/{owner}/{repo}/releases/{release_id}/reactions/{reaction_id}"
    ],
    deleteForTeamDiscussion: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions/{reaction_id}"
    ],
    deleteForTeamDiscussionComment: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions/{reaction_id}"
    ],
    listForCommitComment: [
      "GET /repos/{owner}/{repo}/comments/{comment_id}/reactions"
    ],
    listForIssue: ["GET /repos/{owner}/{repo}/issues/{issue_number}/reactions"],
    listForIssueComment: [
      "GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"
    ],
    listForPullRequestReviewComment: [
      "GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"
    ],
    listForRelease: [
      "GET /repos/{owner}/{repo}/releases/{release_id}/reactions"
    ],
    listForTeamDiscussionCommentInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"
    ],
    listForTeamDiscussionInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"
    ]
  },
  repos: {
    acceptInvitation: [
      "PATCH /user/repository_invitations/{invitation_id}",
      {},
      { renamed: ["repos", "acceptInvitationForAuthenticatedUser"] }
    ],
    acceptInvitationForAuthenticatedUser: [
      "PATCH /user/repository_invitations/{invitation_id}"
    ],
    addAppAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    addCollaborator: ["PUT /repos/{owner}/{repo}/collaborators/{username}"],
    addStatusCheckContexts: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    addTeamAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    addUserAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    cancelPagesDeployment: [
      "POST /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}/cancel"
    ],
    checkAutomatedSecurityFixes: [
      "GET /repos/{owner}/{repo}/automated-security-fixes"
    ],
    checkCollaborator: ["GET /repos/{owner}/{repo}/collaborators/{username}"],
    checkImmutableReleases: ["GET /repos/{owner}/{repo}/immutable-releases"],
    checkPrivateVulnerabilityReporting: [
      "GET /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    checkVulnerabilityAlerts: [
      "GET /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    codeownersErrors: ["GET /repos/{owner}/{repo}/codeowners/errors"],
    compareCommits: ["GET /repos/{owner}/{repo}/compare/{base}...{head}"],
    compareCommitsWithBasehead: [
      "GET /repos/{owner}/{repo}/compare/{basehead}"
    ],
    createAttestation: ["POST /repos/{owner}/{repo}/attestations"],
    createAutolink: ["POST /repos/{owner}/{repo}/autolinks"],
    createCommitComment: [
      "POST /repos/{owner}/{repo}/commits/{commit_sha}/comments"
    ],
    createCommitSignatureProtection: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    createCommitStatus: ["POST /repos/{owner}/{repo}/statuses/{sha}"],
    createDeployKey: ["POST /repos/{owner}/{repo}/keys"],
    createDeployment: ["POST /repos/{owner}/{repo}/deployments"],
    createDeploymentBranchPolicy: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"
    ],
    createDeploymentProtectionRule: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"
    ],
    createDeploymentStatus: [
      "POST /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"
    ],
    createDispatchEvent: ["POST /repos/{owner}/{repo}/dispatches"],
    createForAuthenticatedUser: ["POST /user/repos"],
    createFork: ["POST /repos/{owner}/{repo}/forks"],
    createInOrg: ["POST /orgs/{org}/repos"],
    createOrUpdateEnvironment: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    createOrUpdateFileContents: ["PUT /repos/{owner}/{repo}/contents/{path}"],
    createOrgRuleset: ["POST /orgs/{org}/rulesets"],
    createPagesDeployment: ["POST /repos/{owner}/{repo}/pages/deployments"],
    createPagesSite: ["POST /repos/{owner}/{repo}/pages"],
    createRelease: ["POST /repos/{owner}/{repo}/releases"],
    createRepoRuleset: ["POST /repos/{owner}/{repo}/rulesets"],
    createUsingTemplate: [
      "POST /repos/{template_owner}/{template_repo}/generate"
    ],
    createWebhook: ["POST /repos/{owner}/{repo}/hooks"],
    customPropertiesForReposCreateOrUpdateRepositoryValues: [
      "PATCH /repos/{owner}/{repo}/properties/values"
    ],
    customPropertiesForReposGetRepositoryValues: [
      "GET /repos/{owner}/{repo}/properties/values"
    ],
    declineInvitation: [
      "DELETE /user/repository_invitations/{invitation_id}",
      {},
      { renamed: ["repos", "declineInvitationForAuthenticatedUser"] }
    ],
    declineInvitationForAuthenticatedUser: [
      "DELETE /user/repository_invitations/{invitation_id}"
    ],
    delete: ["DELETE /repos/{owner}/{repo}"],
    deleteAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"
    ],
    deleteAdminBranchProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    deleteAnEnvironment: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    deleteAutolink: ["DELETE /repos/{owner}/{repo}/autolinks/{autolink_id}"],
    deleteBranchProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    deleteCommitComment: ["DELETE /repos/{owner}/{repo}/comments/{comment_id}"],
    deleteCommitSignatureProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    deleteDeployKey: ["DELETE /repos/{owner}/{repo}/keys/{key_id}"],
    deleteDeployment: [
      "DELETE /repos/{owner}/{repo}/deployments/{deployment_id}"
    ],
    deleteDeploymentBranchPolicy: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    deleteFile: ["DELETE /repos/{owner}/{repo}/contents/{path}"],
    deleteInvitation: [
      "DELETE /repos/{owner}/{repo}/invitations/{invitation_id}"
    ],
    deleteOrgRuleset: ["DELETE /orgs/{org}/rulesets/{ruleset_id}"],
    deletePagesSite: ["DELETE /repos/{owner}/{repo}/pages"],
    deletePullRequestReviewProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    deleteRelease: ["DELETE /repos/{owner}/{repo}/releases/{release_id}"],
    deleteReleaseAsset: [
      "DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}"
    ],
    deleteRepoRuleset: ["DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    deleteWebhook: ["DELETE /repos/{owner}/{repo}/hooks/{hook_id}"],
    disableAutomatedSecurityFixes: [
      "DELETE /repos/{owner}/{repo}/automated-security-fixes"
    ],
    disableDeploymentProtectionRule: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"
    ],
    disableImmutableReleases: [
      "DELETE /repos/{owner}/{repo}/immutable-releases"
    ],
    disablePrivateVulnerabilityReporting: [
      "DELETE /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    disableVulnerabilityAlerts: [
      "DELETE /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    downloadArchive: [
      "GET /repos/{owner}/{repo}/zipball/{ref}",
      {},
      { renamed: ["repos", "downloadZipballArchive"] }
    ],
    downloadTarballArchive: ["GET /repos/{owner}/{repo}/tarball/{ref}"],
    downloadZipballArchive: ["GET /repos/{owner}/{repo}/zipball/{ref}"],
    enableAutomatedSecurityFixes: [
      "PUT /repos/{owner}/{repo}/automated-security-fixes"
    ],
    enableImmutableReleases: ["PUT /repos/{owner}/{repo}/immutable-releases"],
    enablePrivateVulnerabilityReporting: [
      "PUT /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    enableVulnerabilityAlerts: [
      "PUT /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    generateReleaseNotes: [
      "POST /repos/{owner}/{repo}/releases/generate-notes"
    ],
    get: ["GET /repos/{owner}/{repo}"],
    getAccessRestrictions: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"
    ],
    getAdminBranchProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    getAllDeploymentProtectionRules: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"
    ],
    getAllEnvironments: ["GET /repos/{owner}/{repo}/environments"],
    getAllStatusCheckContexts: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts"
    ],
    getAllTopics: ["GET /repos/{owner}/{repo}/topics"],
    getAppsWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps"
    ],
    getAutolink: ["GET /repos/{owner}/{repo}/autolinks/{autolink_id}"],
    getBranch: ["GET /repos/{owner}/{repo}/branches/{branch}"],
    getBranchProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    getBranchRules: ["GET /repos/{owner}/{repo}/rules/branches/{branch}"],
    getClones: ["GET /repos/{owner}/{repo}/traffic/clones"],
    getCodeFrequencyStats: ["GET /repos/{owner}/{repo}/stats/code_frequency"],
    getCollaboratorPermissionLevel: [
      "GET /repos/{owner}/{repo}/collaborators/{username}/permission"
    ],
    getCombinedStatusForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/status"],
    getCommit: ["GET /repos/{owner}/{repo}/commits/{ref}"],
    getCommitActivityStats: ["GET /repos/{owner}/{repo}/stats/commit_activity"],
    getCommitComment: ["GET /repos/{owner}/{repo}/comments/{comment_id}"],
    getCommitSignatureProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    getCommunityProfileMetrics: ["GET /repos/{owner}/{repo}/community/profile"],
    getContent: ["GET /repos/{owner}/{repo}/contents/{path}"],
    getContributorsStats: ["GET /repos/{owner}/{repo}/stats/contributors"],
    getCustomDeploymentProtectionRule: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"
    ],
    getDeployKey: ["GET /repos/{owner}/{repo}/keys/{key_id}"],
    getDeployment: ["GET /repos/{owner}/{repo}/deployments/{deployment_id}"],
    getDeploymentBranchPolicy: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    getDeploymentStatus: [
      "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses/{status_id}"
    ],
    getEnvironment: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    getLatestPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/latest"],
    getLatestRelease: ["GET /repos/{owner}/{repo}/releases/latest"],
    getOrgRuleSuite: ["GET /orgs/{org}/rulesets/rule-suites/{rule_suite_id}"],
    getOrgRuleSuites: ["GET /orgs/{org}/rulesets/rule-suites"],
    getOrgRuleset: ["GET /orgs/{org}/rulesets/{ruleset_id}"],
    getOrgRulesets: ["GET /orgs/{org}/rulesets"],
    getPages: ["GET /repos/{owner}/{repo}/pages"],
    getPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/{build_id}"],
    getPagesDeployment: [
      "GET /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}"
    ],
    getPagesHealthCheck: ["GET /repos/{owner}/{repo}/pages/health"],
    getParticipationStats: ["GET /repos/{owner}/{repo}/stats/participation"],
    getPullRequestReviewProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    getPunchCardStats: ["GET /repos/{owner}/{repo}/stats/punch_card"],
    getReadme: ["GET /repos/{owner}/{repo}/readme"],
    getReadmeInDirectory: ["GET /repos/{owner}/{repo}/readme/{dir}"],
    getRelease: ["GET /repos/{owner}/{repo}/releases/{release_id}"],
    getReleaseAsset: ["GET /repos/{owner}/{repo}/releases/assets/{asset_id}"],
    getReleaseByTag: ["GET /repos/{owner}/{repo}/releases/tags/{tag}"],
    getRepoRuleSuite: [
      "GET /repos/{owner}/{repo}/rulesets/rule-suites/{rule_suite_id}"
    ],
    getRepoRuleSuites: ["GET /repos/{owner}/{repo}/rulesets/rule-suites"],
    getRepoRuleset: ["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    getRepoRulesetHistory: [
      "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history"
    ],
    getRepoRulesetVersion: [
      "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history/{version_id}"
    ],
    getRepoRulesets: ["GET /repos/{owner}/{repo}/rulesets"],
    getStatusChecksProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    getTeamsWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams"
    ],
    getTopPaths: ["GET /repos/{owner}/{repo}/traffic/popular/paths"],
    getTopReferrers: ["GET /repos/{owner}/{repo}/traffic/popular/referrers"],
    getUsersWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users"
    ],
    getViews: ["GET /repos/{owner}/{repo}/traffic/views"],
    getWebhook: ["GET /repos/{owner}/{repo}/hooks/{hook_id}"],
    getWebhookConfigForRepo: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/config"
    ],
    getWebhookDelivery: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}"
    ],
    listActivities: ["GET /repos/{owner}/{repo}/activity"],
    listAttestations: [
      "GET /repos/{owner}/{repo}/attestations/{subject_digest}"
    ],
    listAutolinks: ["GET /repos/{owner}/{repo}/autolinks"],
    listBranches: ["GET /repos/{owner}/{repo}/branches"],
    listBranchesForHeadCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/branches-where-head"
    ],
    listCollaborators: ["GET /repos/{owner}/{repo}/collaborators"],
    listCommentsForCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/comments"
    ],
    listCommitCommentsForRepo: ["GET /repos/{owner}/{repo}/comments"],
    listCommitStatusesForRef: [
      "GET /repos/{owner}/{repo}/commits/{ref}/statuses"
    ],
    listCommits: ["GET /repos/{owner}/{repo}/commits"],
    listContributors: ["GET /repos/{owner}/{repo}/contributors"],
    listCustomDeploymentRuleIntegrations: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/apps"
    ],
    listDeployKeys: ["GET /repos/{owner}/{repo}/keys"],
    listDeploymentBranchPolicies: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"
    ],
    listDeploymentStatuses: [
      "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"
    ],
    listDeployments: ["GET /repos/{owner}/{repo}/deployments"],
    listForAuthenticatedUser: ["GET /user/repos"],
    listForOrg: ["GET /orgs/{org}/repos"],
    listForUser: ["GET /users/{username}/repos"],
    listForks: ["GET /repos/{owner}/{repo}/forks"],
    listInvitations: ["GET /repos/{owner}/{repo}/invitations"],
    listInvitationsForAuthenticatedUser: ["GET /user/repository_invitations"],
    listLanguages: ["GET /repos/{owner}/{repo}/languages"],
    listPagesBuilds: ["GET /repos/{owner}/{repo}/pages/builds"],
    listPublic: ["GET /repositories"],
    listPullRequestsAssociatedWithCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls"
    ],
    listReleaseAssets: [
      "GET /repos/{owner}/{repo}/releases/{release_id}/assets"
    ],
    listReleases: ["GET /repos/{owner}/{repo}/releases"],
    listTags: ["GET /repos/{owner}/{repo}/tags"],
    listTeams: ["GET /repos/{owner}/{repo}/teams"],
    listWebhookDeliveries: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries"
    ],
    listWebhooks: ["GET /repos/{owner}/{repo}/hooks"],
    merge: ["POST /repos/{owner}/{repo}/merges"],
    mergeUpstream: ["POST /repos/{owner}/{repo}/merge-upstream"],
    pingWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/pings"],
    redeliverWebhookDelivery: [
      "POST /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"
    ],
    removeAppAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    removeCollaborator: [
      "DELETE /repos/{owner}/{repo}/collaborators/{username}"
    ],
    removeStatusCheckContexts: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    removeStatusCheckProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    removeTeamAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    removeUserAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    renameBranch: ["POST /repos/{owner}/{repo}/branches/{branch}/rename"],
    replaceAllTopics: ["PUT /repos/{owner}/{repo}/topics"],
    requestPagesBuild: ["POST /repos/{owner}/{repo}/pages/builds"],
    setAdminBranchProtection: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    setAppAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    setStatusCheckContexts: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    setTeamAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    setUserAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    testPushWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/tests"],
    transfer: ["POST /repos/{owner}/{repo}/transfer"],
    update: ["PATCH /repos/{owner}/{repo}"],
    updateBranchProtection: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    updateCommitComment: ["PATCH /repos/{owner}/{repo}/comments/{comment_id}"],
    updateDeploymentBranchPolicy: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    updateInformationAboutPagesSite: ["PUT /repos/{owner}/{repo}/pages"],
    updateInvitation: [
      "PATCH /repos/{owner}/{repo}/invitations/{invitation_id}"
    ],
    updateOrgRuleset: ["PUT /orgs/{org}/rulesets/{ruleset_id}"],
    updatePullRequestReviewProtection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    updateRelease: ["PATCH /repos/{owner}/{repo}/releases/{release_id}"],
    updateReleaseAsset: [
      "PATCH /repos/{owner}/{repo}/releases/assets/{asset_id}"
    ],
    updateRepoRuleset: ["PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    updateStatusCheckPotection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks",
      {},
      { renamed: ["repos", "updateStatusCheckProtection"] }
    ],
    updateStatusCheckProtection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    updateWebhook: ["PATCH /repos/{owner}/{repo}/hooks/{hook_id}"],
    updateWebhookConfigForRepo: [
      "PATCH /repos/{owner}/{repo}/hooks/{hook_id}/config"
    ],
    uploadReleaseAsset: [
      "POST /repos/{owner}/{repo}/releases/{release_id}/assets{?name,label}",
      { baseUrl: "https://uploads.github.com" }
    ]
  },
  search: {
    code: ["GET /search/code"],
    commits: ["GET /search/commits"],
    issuesAndPullRequests: ["GET /search/issues"],
    labels: ["GET /search/labels"],
    repos: ["GET /search/repositories"],
    topics: ["GET /search/topics"],
    users: ["GET /search/users"]
  },
  secretScanning: {
    createPushProtectionBypass: [
      "POST /repos/{owner}/{repo}/secret-scanning/push-protection-bypasses"
    ],
    getAlert: [
      "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"
    ],
    getScanHistory: ["GET /repos/{owner}/{repo}/secret-scanning/scan-history"],
    listAlertsForOrg: ["GET /orgs/{org}/secret-scanning/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/secret-scanning/alerts"],
    listLocationsForAlert: [
      "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}/locations"
    ],
    listOrgPatternConfigs: [
      "GET /orgs/{org}/secret-scanning/pattern-configurations"
    ],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"
    ],
    updateOrgPatternConfigs: [
      "PATCH /orgs/{org}/secret-scanning/pattern-configurations"
    ]
  },
  securityAdvisories: {
    createFork: [
      "POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/forks"
    ],
    createPrivateVulnerabilityReport: [
      "POST /repos/{owner}/{repo}/security-advisories/reports"
    ],
    createRepositoryAdvisory: [
      "POST /repos/{owner}/{repo}/security-advisories"
    ],
    createRepositoryAdvisoryCveRequest: [
      "POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/cve"
    ],
    getGlobalAdvisory: ["GET /advisories/{ghsa_id}"],
    getRepositoryAdvisory: [
      "GET /repos/{owner}/{repo}/security-advisories/{ghsa_id}"
    ],
    listGlobalAdvisories: ["GET /advisories"],
    listOrgRepositoryAdvisories: ["GET /orgs/{org}/security-advisories"],
    listRepositoryAdvisories: ["GET /repos/{owner}/{repo}/security-advisories"],
    updateRepositoryAdvisory: [
      "PATCH /repos/{owner}/{repo}/security-advisories/{ghsa_id}"
    ]
  },
  teams: {
    addOrUpdateMembershipForUserInOrg: [
      "PUT /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    addOrUpdateRepoPermissionsInOrg: [
      "PUT /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    checkPermissionsForRepoInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    create: ["POST /orgs/{org}/teams"],
    createDiscussionCommentInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"
    ],
    createDiscussionInOrg: ["POST /orgs/{org}/teams/{team_slug}/discussions"],
    deleteDiscussionCommentInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    deleteDiscussionInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    deleteInOrg: ["DELETE /orgs/{org}/teams/{team_slug}"],
    getByName: ["GET /orgs/{org}/teams/{team_slug}"],
    getDiscussionCommentInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    getDiscussionInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    getMembershipForUserInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    list: ["GET /orgs/{org}/teams"],
    listChildInOrg: ["GET /orgs/{org}/teams/{team_slug}/teams"],
    listDiscussionCommentsInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"
    ],
    listDiscussionsInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions"],
    listForAuthenticatedUser: ["GET /user/teams"],
    listMembersInOrg: ["GET /orgs/{org}/teams/{team_slug}/members"],
    listPendingInvitationsInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/invitations"
    ],
    listReposInOrg: ["GET /orgs/{org}/teams/{team_slug}/repos"],
    removeMembershipForUserInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    removeRepoInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    updateDiscussionCommentInOrg: [
      "PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    updateDiscussionInOrg: [
      "PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    updateInOrg: ["PATCH /orgs/{org}/teams/{team_slug}"]
  },
  users: {
    addEmailForAuthenticated: [
      "POST /user/emails",
      {},
      { renamed: ["users", "addEmailForAuthenticatedUser"] }
    ],
    addEmailForAuthenticatedUser: ["POST /user/emails"],
    addSocialAccountForAuthenticatedUser: ["POST /user/social_accounts"],
    block: ["PUT /user/blocks/{username}"],
    checkBlocked: ["GET /user/blocks/{username}"],
    checkFollowingForUser: ["GET /users/{username}/following/{target_user}"],
    checkPersonIsFollowedByAuthenticated: ["GET /user/following/{username}"],
    createGpgKeyForAuthenticated: [
      "POST /user/gpg_keys",
      {},
      { renamed: ["users", "createGpgKeyForAuthenticatedUser"] }
    ],
    createGpgKeyForAuthenticatedUser: ["POST /user/gpg_keys"],
    createPublicSshKeyForAuthenticated: [
      "POST /user/keys",
      {},
      { renamed: ["users", "createPublicSshKeyForAuthenticatedUser"] }
    ],
    createPublicSshKeyForAuthenticatedUser: ["POST /user/keys"],
    createSshSigningKeyForAuthenticatedUser: ["POST /user/ssh_signing_keys"],
    deleteAttestationsBulk: [
      "POST /users/{username}/attestations/delete-request"
    ],
    deleteAttestationsById: [
      "DELETE /users/{username}/attestations/{attestation_id}"
    ],
    deleteAttestationsBySubjectDigest: [
      "DELETE /users/{username}/attestations/digest/{subject_digest}"
    ],
    deleteEmailForAuthenticated: [
      "DELETE /user/emails",
      {},
      { renamed: ["users", "deleteEmailForAuthenticatedUser"] }
    ],
    deleteEmailForAuthenticatedUser: ["DELETE /user/emails"],
    deleteGpgKeyForAuthenticated: [
      "DELETE /user/gpg_keys/{gpg_key_id}",
      {},
      { renamed: ["users", "deleteGpgKeyForAuthenticatedUser"] }
    ],
    deleteGpgKeyForAuthenticatedUser: ["DELETE /user/gpg_keys/{gpg_key_id}"],
    deletePublicSshKeyForAuthenticated: [
      "DELETE /user/keys/{key_id}",
      {},
      { renamed: ["users", "deletePublicSshKeyForAuthenticatedUser"] }
    ],
    deletePublicSshKeyForAuthenticatedUser: ["DELETE /user/keys/{key_id}"],
    deleteSocialAccountForAuthenticatedUser: ["DELETE /user/social_accounts"],
    deleteSshSigningKeyForAuthenticatedUser: [
      "DELETE /user/ssh_signing_keys/{ssh_signing_key_id}"
    ],
    follow: ["PUT /user/following/{username}"],
    getAuthenticated: ["GET /user"],
    getById: ["GET /user/{account_id}"],
    getByUsername: ["GET /users/{username}"],
    getContextForUser: ["GET /users/{username}/hovercard"],
    getGpgKeyForAuthenticated: [
      "GET /user/gpg_keys/{gpg_key_id}",
      {},
      { renamed: ["users", "getGpgKeyForAuthenticatedUser"] }
    ],
    getGpgKeyForAuthenticatedUser: ["GET /user/gpg_keys/{gpg_key_id}"],
    getPublicSshKeyForAuthenticated: [
      "GET /user/keys/{key_id}",
      {},
      { renamed: ["users", "getPublicSshKeyForAuthenticatedUser"] }
    ],
    getPublicSshKeyForAuthenticatedUser: ["GET /user/keys/{key_id}"],
    getSshSigningKeyForAuthenticatedUser: [
      "GET /user/ssh_signing_keys/{ssh_signing_key_id}"
    ],
    list: ["GET /users"],
    listAttestations: ["GET /users/{username}/attestations/{subject_digest}"],
    listAttestationsBulk: [
      "POST /users/{username}/attestations/bulk-list{?per_page,before,after}"
    ],
    listBlockedByAuthenticated: [
      "GET /user/blocks",
      {},
      { renamed: ["users", "listBlockedByAuthenticatedUser"] }
    ],
    listBlockedByAuthenticatedUser: ["GET /user/blocks"],
    listEmailsForAuthenticated: [
      "GET /user/emails",
      {},
      { renamed: ["users", "listEmailsForAuthenticatedUser"] }
    ],
    listEmailsForAuthenticatedUser: ["GET /user/emails"],
    listFollowedByAuthenticated: [
      "GET /user/following",
      {},
      { renamed: ["users", "listFollowedByAuthenticatedUser"] }
    ],
    listFollowedByAuthenticatedUser: ["GET /user/following"],
    listFollowersForAuthenticatedUser: ["GET /user/followers"],
    listFollowersForUser: ["GET /users/{username}/followers"],
    listFollowingForUser: ["GET /users/{username}/following"],
    listGpgKeysForAuthenticated: [
      "GET /user/gpg_keys",
      {},
      { renamed: ["users", "listGpgKeysForAuthenticatedUser"] }
    ],
    listGpgKeysForAuthenticatedUser: ["GET /user/gpg_keys"],
    listGpgKeysForUser: ["GET /users/{username}/gpg_keys"],
    listPublicEmailsForAuthenticated: [
      "GET /user/public_emails",
      {},
      { renamed: ["users", "listPublicEmailsForAuthenticatedUser"] }
    ],
    listPublicEmailsForAuthenticatedUser: ["GET /user/public_emails"],
    listPublicKeysForUser: ["GET /users/{username}/keys"],
    listPublicSshKeysForAuthenticated: [
      "GET /user/keys",
      {},
      { renamed: ["users", "listPublicSshKeysForAuthenticatedUser"] }
    ],
    listPublicSshKeysForAuthenticatedUser: ["GET /user/keys"],
    listSocialAccountsForAuthenticatedUser: ["GET /user/social_accounts"],
    listSocialAccountsForUser: ["GET /users/{username}/social_accounts"],
    listSshSigningKeysForAuthenticatedUser: ["GET /user/ssh_signing_keys"],
    listSshSigningKeysForUser: ["GET /users/{username}/ssh_signing_keys"],
    setPrimaryEmailVisibilityForAuthenticated: [
      "PATCH /user/email/visibility",
      {},
      { renamed: ["users", "setPrimaryEmailVisibilityForAuthenticatedUser"] }
    ],
    setPrimaryEmailVisibilityForAuthenticatedUser: [
      "PATCH /user/email/visibility"
    ],
    unblock: ["DELETE /user/blocks/{username}"],
    unfollow: ["DELETE /user/following/{username}"],
    updateAuthenticated: ["PATCH /user"]
  }
};
var endpoints_default = Endpoints;

// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/endpoints-to-methods.js
var endpointMethodsMap = /* @__PURE__ */ new Map();
for (const [scope, endpoints] of Object.entries(endpoints_default)) {
  for (const [methodName, endpoint2] of Object.entries(endpoints)) {
    const [route, defaults, decorations] = endpoint2;
    const [method, url] = route.split(/ /);
    const endpointDefaults = Object.assign(
      {
        method,
        url
      },
      defaults
    );
    if (!endpointMethodsMap.has(scope)) {
      endpointMethodsMap.set(scope, /* @__PURE__ */ new Map());
    }
    endpointMethodsMap.get(scope).set(methodName, {
      scope,
      methodName,
      endpointDefaults,
      decorations
    });
  }
}
var handler = {
  has({ scope }, methodName) {
    return endpointMethodsMap.get(scope).has(methodName);
  },
  getOwnPropertyDescriptor(target, methodName) {
    return {
      value: this.get(target, methodName),
      // ensures method is in the cache
      configurable: true,
      writable: true,
      enumerable: true
    };
  },
  defineProperty(target, methodName, descriptor) {
    Object.defineProperty(target.cache, methodName, descriptor);
    return true;
  },
  deleteProperty(target, methodName) {
    delete target.cache[methodName];
    return true;
  },
  ownKeys({ scope }) {
    return [...endpointMethodsMap.get(scope).keys()];
  },
  set(target, methodName, value2) {
    return target.cache[methodName] = value2;
  },
  get({ octokit, scope, cache }, methodName) {
    if (cache[methodName]) {
      return cache[methodName];
    }
    const method = endpointMethodsMap.get(scope).get(methodName);
    if (!method) {
      return void 0;
    }
    const { endpointDefaults, decorations } = method;
    if (decorations) {
      cache[methodName] = decorate(
        octokit,
        scope,
        methodName,
        endpointDefaults,
        decorations
      );
    } else {
      cache[methodName] = octokit.request.defaults(endpointDefaults);
    }
    return cache[methodName];
  }
};
function endpointsToMethods(octokit) {
  const newMethods = {};
  for (const scope of endpointMethodsMap.keys()) {
    newMethods[scope] = new Proxy({ octokit, scope, cache: {} }, handler);
  }
  return newMethods;
}
function decorate(octokit, scope, methodName, defaults, decorations) {
  const requestWithDefaults = octokit.request.defaults(defaults);
  function withDecorations(...args2) {
    let options = requestWithDefaults.endpoint.merge(...args2);
    if (decorations.mapToData) {
      options = Object.assign({}, options, {
        data: options[decorations.mapToData],
        [decorations.mapToData]: void 0
      });
      return requestWithDefaults(options);
    }
    if (decorations.renamed) {
      const [newScope, newMethodName] = decorations.renamed;
      octokit.log.warn(
        `octokit.${scope}.${methodName}() has been renamed to octokit.${newScope}.${newMethodName}()`
      );
    }
    if (decorations.deprecated) {
      octokit.log.warn(decorations.deprecated);
    }
    if (decorations.renamedParameters) {
      const options2 = requestWithDefaults.endpoint.merge(...args2);
      for (const [name, alias] of Object.entries(
        decorations.renamedParameters
      )) {
        if (name in options2) {
          octokit.log.warn(
            `"${name}" parameter is deprecated for "octokit.${scope}.${methodName}()". Use "${alias}" instead`
          );
          if (!(alias in options2)) {
            options2[alias] = options2[name];
          }
          delete options2[name];
        }
      }
      return requestWithDefaults(options2);
    }
    return requestWithDefaults(...args2);
  }
  return Object.assign(withDecorations, requestWithDefaults);
}

// node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/index.js
function restEndpointMethods(octokit) {
  const api = endpointsToMethods(octokit);
  return {
    rest: api
  };
}
restEndpointMethods.VERSION = VERSION9;
function legacyRestEndpointMethods(octokit) {
  const api = endpointsToMethods(octokit);
  return {
    ...api,
    rest: api
  };
}
legacyRestEndpointMethods.VERSION = VERSION9;

// node_modules/@octokit/rest/dist-src/version.js
var VERSION10 = "22.0.1";

// node_modules/@octokit/rest/dist-src/index.js
var Octokit2 = Octokit.plugin(requestLog, legacyRestEndpointMethods, paginateRest).defaults(
  {
    userAgent: `octokit-rest.js/${VERSION10}`
  }
);

// src/github/client.ts
var import_light3 = __toESM(require_light(), 1);
var DEFAULT_PACE_MS = 1e3;
var RETRIES = 3;
var MAX_WAIT_SECONDS = 300;
var SILENT = { debug: () => void 0, info: () => void 0, warn: () => void 0, error: () => void 0 };
function createClient({ token, apiUrl, paceMs = DEFAULT_PACE_MS, timeoutMs = 3e4, signal }) {
  const shouldWait = (seconds2, _request, _octokit, retries) => retries < RETRIES && seconds2 <= MAX_WAIT_SECONDS;
  return new (Octokit2.plugin(timeEveryLimit, throttling, retry))({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ""),
    userAgent: "crossrule",
    log: SILENT,
    request: { fetch: boundedFetch(timeoutMs, signal), log: SILENT },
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
  octokit.hook.error("request", (error, request2) => {
    const failure2 = failureOf(error);
    if (!isRateLimit(failure2)) throw error;
    const { headers } = failure2;
    const times = (met.get(request2) ?? 0) + 1;
    met.set(request2, times);
    headers["retry-after"] = String(secondsToWait(headers, times));
    if (headers["x-ratelimit-remaining"] !== "0") error.message += " (secondary rate limit)";
    throw error;
  });
}
function boundedFetch(timeoutMs, interrupt) {
  return async (url, init) => {
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(new Error(`no answer in ${timeoutMs / 1e3} s`)), timeoutMs);
    try {
      const response = await fetch(url, {
        ...init,
        signal: AbortSignal.any([late.signal, ...interrupt ? [interrupt] : []])
      });
      const body2 = await response.clone().text();
      if (response.ok && response.status !== 204) JSON.parse(body2);
      return response;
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
  async ask(action, permission, request2) {
    const done = new AbortController();
    try {
      return await Promise.race([this.interruption(done.signal), request2()]);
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
      const answer = await this.octokit.graphql("{ viewer { login } }");
      return `${answer.viewer.login.replace(/\[bot\]$/, "")}[bot]`;
    });
  }
  /** An outage must not pass for a refusal: under a wrong identity, every issue would be opened again. */
  askIdentity(request2) {
    const asked = this.ask("identify the token", "issues: read", request2);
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
  const known = [];
  for (const bug of [
    ...bugs.filter(({ issue }) => isOpen(issue)),
    ...bugs.filter(({ issue }) => !isOpen(issue)).reverse()
  ]) {
    const stored = bug.record && knownBugOf(bug.record);
    const standing = await standingOf(bug, occasion, github).catch(() => "elsewhere");
    if (stored && !(occasion.onDefaultBranch && standing === "elsewhere")) known.push(stored);
  }
  return known;
}

// src/commands/github.ts
async function readEvent(env) {
  const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path } = env;
  if (!name) return void 0;
  const text = path ? await readTextFile(path) : "{}";
  try {
    return { name, payload: JSON.parse(text) };
  } catch (error) {
    throw new SetupError(`The event file at GITHUB_EVENT_PATH is not JSON: ${messageOf(error)}.`);
  }
}
function trackerOf(env, token, event, signal) {
  const repository = env["GITHUB_REPOSITORY"];
  if (!token || !repository) return void 0;
  return openTracker({ token, repository, apiUrl: env["GITHUB_API_URL"] || "https://api.github.com", event, signal });
}
var serverUrl = (env) => env["GITHUB_SERVER_URL"] || "https://github.com";
function runUrl2(env) {
  const { GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: id2 } = env;
  return repository && id2 ? `${serverUrl(env)}/${repository}/actions/runs/${id2}` : void 0;
}

// src/support/interrupt.ts
var GRACE_MS = 6e3;
function interruptSignal(giveUp) {
  const controller = new AbortController();
  controller.signal.addEventListener("abort", () => setTimeout(giveUp, GRACE_MS).unref());
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => controller.abort());
  return controller.signal;
}

// src/commands/main.ts
async function main(work, announce2) {
  const finish = ({ code: code2, reason }) => {
    if (reason !== void 0) announce2({ code: code2, reason });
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
var ROOM = { error: 9, warning: 10, notice: 10 };
var LEVELS = { regression: "error", unknown: "warning", preexisting: "notice" };
var PREFACES = { regression: "Regression. ", unknown: "", preexisting: "Old bug, which the base has too. " };
function annotations(report, dialect, issues = /* @__PURE__ */ new Map()) {
  const where = (id2) => issues.get(id2)?.url ?? `${id2} in the job summary`;
  const all = [
    ...fixedBugs(report).map((id2) => ({
      level: "notice",
      title: "This change fixes a bug",
      message: `${oneLine(issues.get(id2)?.title ?? "A known bug")} no longer shows. See ${where(id2)}`
    })),
    ...report.findings.map((finding2) => ({
      level: LEVELS[finding2.origin],
      title: titleOf(finding2, dialect.title, report.findings),
      message: `${PREFACES[finding2.origin]}${explanation(finding2, dialect, (text) => oneLine(text))} See ${where(finding2.id)}`
    })),
    ...warningsOf(report).map((message) => ({ level: "warning", title: "crossrule", message }))
  ];
  return Object.values(LEVELS).flatMap((level) => all.filter((annotation) => annotation.level === level).slice(0, ROOM[level])).map((annotation) => ({ ...annotation, message: plainText(annotation.message) }));
}

// src/report/out.ts
import { lstat, mkdir, mkdtemp, readFile, realpath, rm, rmdir, writeFile } from "node:fs/promises";
import { dirname as dirname2, join as join2 } from "node:path";

// src/report/finding-files.ts
var FINDING_FILE = "finding.json";
var describingFiles = (finding2, dialect) => /* @__PURE__ */ new Map([
  ["issue.md", issueBody(finding2, dialect)],
  [FINDING_FILE, findingJson(finding2)]
]);
function findingFiles(finding2, dialect) {
  const files = describingFiles(finding2, dialect);
  const commands = listingsOf(finding2, dialect).map(([stem, listing]) => {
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
function listingsOf(finding2, dialect) {
  const { table, original: original2 } = finding2;
  const { program, engineArgs } = finding2.case;
  const references = table.flatMap((row) => row.references);
  return [
    ["optimized", listingOf(failingRow(table)?.optimized?.program ?? program, dialect, engineArgs)],
    ...references.map((run, index) => [`reference-${index}`, listingOf(run.program, dialect)]),
    ["original", listingOf(original2, dialect, engineArgs)]
  ];
}
function findingJson(finding2) {
  const json = (value2) => `${JSON.stringify({ format: FORMAT, ...value2 })}
`;
  const whole = json(finding2);
  if (Buffer.byteLength(whole) <= MAX_FILE_BYTES) return whole;
  const relations = finding2.original.relations.map((relation) => ({ ...relation, facts: [] }));
  return json({ ...finding2, original: { ...finding2.original, relations } });
}

// src/report/read-finding.ts
import { stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
async function readFinding(path) {
  const isFolder = (await stat(path).catch(() => void 0))?.isDirectory();
  const file = isFolder ? join(path, FINDING_FILE) : path;
  if (isFolder && !await stat(file).catch(() => void 0)) {
    throw new SetupError(
      `${path} has no ${FINDING_FILE}. Name one finding's folder, such as crossrule-out/findings/<id>.`
    );
  }
  const text = await readTextFile(file);
  if (!text.trimStart().startsWith("{")) return fromIssueBody(file, text);
  const finding2 = parseFile(file, text, findingFileSchema);
  const { id: id2, kind, flaky, message } = finding2;
  const folder = basename(file) === FINDING_FILE ? dirname(file) : void 0;
  return { engine: finding2.engine.name, bug: { id: id2, kind, flaky, message, case: finding2.case }, folder };
}
var readFindingFolder = (folder) => readJsonFile(join(folder, FINDING_FILE), findingFileSchema);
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

// src/report/schema/report.ts
var MAX_SHARDS = 1e4;
var MAX_FINDINGS = 1e3;
var shard = external_exports.int().min(1).max(MAX_SHARDS);
var tally = external_exports.record(label, count);
var outcome = external_exports.enum(OUTCOMES);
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
    unconfirmed: count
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
  declined: external_exports.array(external_exports.object({ path: external_exports.string(), line: count.optional(), reason: external_exports.string() })),
  baseError: external_exports.string().optional(),
  baseCommit: commit.optional(),
  interrupted: external_exports.boolean(),
  runUrl,
  startedAt: external_exports.iso.datetime(),
  shards: external_exports.object({ indexes: external_exports.array(shard).max(MAX_SHARDS), count: shard }),
  problems: external_exports.array(external_exports.string())
});
var OUT_PATH = /^(report\.json|summary\.md|findings\/[0-9a-f]{12}(\/[\w-][\w.-]*){1,2})$/;
var writtenFilesSchema = external_exports.object({ files: external_exports.array(external_exports.string().regex(OUT_PATH)) });

// src/report/out.ts
var REPORT_FILE = "report.json";
var SUMMARY_FILE = "summary.md";
var findingFolder = (out, id2) => join2(out, "findings", id2);
async function claimOut(out) {
  await explainingFailure(out, async () => {
    await mkdir(out, { recursive: true });
    await rmdir(await mkdtemp(join2(out, "probe-")));
    await removeEarlierRun(out);
    await refuseToOverwrite(out, [REPORT_FILE, SUMMARY_FILE]);
  });
}
async function writeOut(out, report, dialect, issues = /* @__PURE__ */ new Map()) {
  const files = /* @__PURE__ */ new Map([[SUMMARY_FILE, jobSummary(report, dialect, issues)]]);
  for (const finding2 of report.findings) {
    for (const [name, text] of findingFiles(finding2, dialect)) files.set(`findings/${finding2.id}/${name}`, text);
  }
  const paths = [...files.keys()];
  const odd = paths.find((path) => !OUT_PATH.test(path));
  if (odd !== void 0) throw new SetupError(`Cannot write ${JSON.stringify(odd)}: it is not a plain file name.`);
  await claimOut(out);
  await explainingFailure(out, async () => {
    await refuseToOverwrite(out, paths);
    await create(join2(out, REPORT_FILE), reportJson(report, dialect, issues, paths));
    for (const [path, text] of files) await create(join2(out, path), text);
  });
  return { reportFile: join2(out, REPORT_FILE), folderOf: (id2) => findingFolder(out, id2) };
}
async function saveFirstBad(folder, firstBad, dialect) {
  const files = describingFiles({ ...await readFindingFolder(folder), firstBad }, dialect);
  await explainingFailure(folder, async () => {
    for (const [name, text] of files) {
      await rm(join2(folder, name), { force: true });
      await create(join2(folder, name), text);
    }
  });
}
function reportJson(report, dialect, issues, files) {
  const { engine, seed, stats, findings: all, switchedOff, ...rest } = report;
  const findings = all.map((finding2) => {
    const { id: id2, kind, origin, flaky, hits, firstSeenSeconds, features, blame, fingerprint, partlyReduced } = finding2;
    const { program } = finding2.case;
    return {
      ...{ id: id2, kind, title: titleOf(finding2, dialect.title, all), origin, flaky, hits, firstSeenSeconds },
      ...{ rules: program.rules.length, facts: countFacts(program), features, blame, fingerprint, partlyReduced },
      ...{ message: finding2.message, firstBad: finding2.firstBad, issue: issues.get(id2)?.url }
    };
  });
  const refused = switchedOff.map(({ feature, message }) => ({ feature, message }));
  const file = { format: FORMAT, engine, seed, stats, findings, switchedOff: refused, ...rest, files };
  return `${JSON.stringify(file, null, 2)}
`;
}
async function create(file, text) {
  await mkdir(dirname2(file), { recursive: true });
  try {
    await writeFile(file, text, { flag: "wx" });
  } catch (error) {
    if (codeOf(error) !== "EEXIST") await rm(file, { force: true });
    throw error;
  }
}
async function removeEarlierRun(out) {
  const files = await writtenFiles(out);
  if (!files) return;
  for (const path of files) if (await staysInside(out, path)) await rm(join2(out, path), { force: true });
  const folders = new Set(files.flatMap(foldersAbove));
  for (const folder of [...folders].sort().reverse()) {
    if (await staysInside(out, folder)) await rmdir(join2(out, folder)).catch(() => void 0);
  }
  await rm(join2(out, REPORT_FILE), { force: true });
}
async function writtenFiles(out) {
  try {
    return writtenFilesSchema.parse(JSON.parse(await readFile(join2(out, REPORT_FILE), "utf8"))).files;
  } catch {
    return void 0;
  }
}
var foldersAbove = (path) => path.includes("/") ? [dirname2(path), ...foldersAbove(dirname2(path))] : [];
async function staysInside(out, path) {
  const root = await realpath(out);
  for (const folder of foldersAbove(path)) {
    const actual = await realpath(join2(out, folder)).catch(() => void 0);
    if (actual !== void 0) return actual === join2(root, folder);
  }
  return true;
}
async function refuseToOverwrite(out, paths) {
  for (const path of paths) {
    const exists = await lstat(join2(out, path)).catch(() => void 0);
    if (exists) throw new Error(`${path} is in the way, and crossrule has no record of writing it`);
    if (!await staysInside(out, path)) throw new Error(`${dirname2(path)} lies behind a symbolic link`);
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
import { readdir } from "node:fs/promises";
import { join as join3, resolve } from "node:path";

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
      (finding2) => knownIdOf(finding2, replays)
    ),
    replays,
    switchedOff: all(
      (run) => run.switchedOff,
      ({ feature }) => feature
    ),
    invalidMessages: all((run) => run.invalidMessages),
    declined: runs.flatMap((run) => run.declined),
    baseError: runs.find((run) => run.baseError !== void 0)?.baseError,
    baseCommit: runs.find((run) => run.baseCommit)?.baseCommit,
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
  const names = listed(missing.map(String), 20);
  return [missing.length === 1 ? `Shard ${names} of ${count2} is missing.` : `Shards ${names} of ${count2} are missing.`];
}
function addStats(a, b) {
  const add = (left, right) => {
    const sums = new Map(Object.entries(left));
    for (const [name, count2] of Object.entries(right)) sums.set(name, (sums.get(name) ?? 0) + count2);
    return Object.fromEntries(sums);
  };
  const { features: aFeatures, discarded: aDiscarded, ...aCounts } = a;
  const { features: bFeatures, discarded: bDiscarded, ...bCounts } = b;
  return {
    ...a,
    ...add(aCounts, bCounts),
    // Shards run side by side.
    seconds: Math.max(a.seconds, b.seconds),
    features: add(aFeatures, bFeatures),
    discarded: add(aDiscarded, bDiscarded)
  };
}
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
  return id2 === fingerprint ? replays.find((replay2) => replay2.fingerprint === fingerprint)?.id : id2;
}
function areAlike(a, b) {
  const [one, other] = [identityOf(a), identityOf(b)];
  if (!one || !other || isRegression(a) !== isRegression(b)) return false;
  return (a.id === a.fingerprint || b.id === b.fingerprint) && isSameBug(one, other);
}
function mergeFindings(findings, knownId) {
  let groups2 = [];
  for (const finding2 of findings) {
    const names = [
      finding2.id,
      `${finding2.fingerprint}${isRegression(finding2) ? " new" : ""}`,
      knownId(finding2) ?? finding2.id
    ];
    const touched = groups2.filter(
      (group) => names.some((name) => group.names.has(name)) || group.members.some((member) => areAlike(member, finding2))
    );
    groups2 = groups2.filter((group) => !touched.includes(group));
    groups2.push({
      names: /* @__PURE__ */ new Set([...names, ...touched.flatMap((group) => [...group.names])]),
      members: [...touched.flatMap((group) => group.members), finding2]
    });
  }
  return regressionsFirst(groups2.map(({ members }) => combine(members, members.map(knownId).find(Boolean))));
}
var ORIGIN_ORDER = ["regression", "preexisting", "unknown"];
function combine(members, knownId) {
  const best = members.reduce((a, b) => compareWorth(b, a) < 0 ? b : a);
  return {
    ...best,
    id: knownId ?? best.id,
    hits: members.reduce((sum, { hits }) => sum + hits, 0),
    firstSeenSeconds: Math.min(...members.map(({ firstSeenSeconds }) => firstSeenSeconds)),
    firstBad: best.firstBad ?? members.find(({ firstBad }) => firstBad)?.firstBad
  };
}
function compareWorth(a, b) {
  return ORIGIN_ORDER.indexOf(a.origin) - ORIGIN_ORDER.indexOf(b.origin) || Number(a.flaky) - Number(b.flaky) || Number(a.partlyReduced) - Number(b.partlyReduced) || a.case.program.rules.length - b.case.program.rules.length || countFacts(a.case.program) - countFacts(b.case.program);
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
  const commonest = mostCommon(runs);
  if (!commonest) throw nothingToReport(problems);
  const dialect = await loadDialect(commonest.engine.name);
  const chosen2 = mostCommon(runs.filter(({ engine }) => engine.name === dialect.name));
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
    for (const folder of found) folders.set(resolve(folder), folder);
  }
  return [...folders.values()];
}
async function search(dir, depth) {
  const entries = await readdir(dir, { withFileTypes: true }).catch(() => []);
  if (entries.some(({ name }) => name === REPORT_FILE || name === "findings")) return [dir];
  const below = depth > 0 ? entries.filter((entry) => entry.isDirectory()).map(({ name }) => join3(dir, name)) : [];
  return (await Promise.all(below.sort().map((folder) => search(folder, depth - 1)))).flat();
}
async function readRun(folder) {
  const file = await readJsonFile(join3(folder, REPORT_FILE), reportFileSchema);
  const findings = [];
  const problems = [...file.problems];
  for (const id2 of new Set(file.findings.map((finding2) => finding2.id))) {
    try {
      const finding2 = await readFindingFolder(findingFolder(folder, id2));
      if (finding2.id === id2 && finding2.engine.name === file.engine.name) findings.push(finding2);
      else problems.push(`${findingFolder(folder, id2)} holds a finding of another run.`);
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  return { ...file, findings, problems };
}
function withPrintableFindings(run, dialect) {
  const problems = [...run.problems];
  const findings = run.findings.filter((finding2) => {
    try {
      findingFiles(finding2, dialect);
      return true;
    } catch (error) {
      problems.push(`Finding ${finding2.id} cannot be written for ${dialect.title}: ${messageOf(error)}`);
      return false;
    }
  });
  return { ...run, findings, problems };
}

// src/report/terminal.ts
var MAX_LISTING = 8e3;
var ORIGINS2 = { regression: ["regression"], preexisting: ["old bug"], unknown: [] };
function findingText(finding2, report, dialect) {
  const quote = (text) => oneLine(text);
  const notes = [finding2.id, ...ORIGINS2[finding2.origin], seenText(finding2.hits)];
  return plainText(
    blocks(
      `${titleOf(finding2, dialect.title, report.findings)}
${notes.join(" \xB7 ")}`,
      explanation(finding2, dialect, quote),
      failingRow(finding2.table) ? tableText(finding2.table, dialect, finding2.case.engineArgs) : programText("Program", reproducerOf(finding2, dialect).listing),
      finding2.firstBad && firstBadText(finding2.firstBad),
      provenance(finding2, dialect, quote).join(" \xB7 ")
    )
  );
}
function tableText(table, dialect, engineArgs = []) {
  const row = failingRow(table) ?? table.at(-1);
  const exchange2 = row?.optimized ?? row?.references.at(-1);
  if (!row || !exchange2) return "";
  const { program, answer } = exchange2;
  const result = (heading, text) => `${heading}:
${indent(text || "(nothing)")}`;
  const other = row.references.length > 0 ? "Its rules, one at a time, give" : "It should give";
  return plainText(
    blocks(
      row.optimized ? programText("Optimized program", listingOf(program, dialect, engineArgs)) : programText("Reference program", listingOf(program, dialect)),
      result("It gives", answerText(program, answer, dialect)),
      row.optimized && result(other, factsText(program, row.expected, dialect))
    )
  );
}
function programText(heading, { text, options, files }) {
  const shown = (name, content) => `${name}:
${indent(clip(content, MAX_LISTING))}`;
  return blocks(
    shown(options.length > 0 ? `${heading}, with ${shellCommand(options)}` : heading, text),
    ...Object.entries(files).map(([name, content]) => shown(name, content))
  );
}

// src/commands/report.ts
import { resolve as resolve2 } from "node:path";

// src/commands/results.ts
import { relative } from "node:path";

// src/commands/verdict.ts
var testedNothing = ({ stats, findings }) => stats.rulesChecked === 0 && !findings.some(({ origin, source }) => origin === "regression" || source.kind === "file");
function verdictOf(evidence) {
  const { report, publication } = evidence;
  if (publication?.errors.length) {
    return { code: 2, reason: `The results could not all be published. ${publication.errors.join(" ")}` };
  }
  const failure2 = testedNothing(report) ? void 0 : coveredFindings(evidence);
  if (failure2 !== void 0) return { code: 1, reason: failure2 };
  const obstacle = obstacleOf(evidence);
  return obstacle === void 0 ? { code: 0 } : { code: 2, reason: obstacle };
}
function coveredFindings({ report: { findings }, failOn, occasion, publication }) {
  if (failOn === "never") return void 0;
  const regressions = findings.filter(isRegression).length;
  const news = occasion === "nightly" && publication ? publication.opened.length + publication.reopened.length : 0;
  if (regressions > 0) return `The change causes ${counted(regressions, "regression")}.`;
  if (failOn === "any" && findings.length > 0) return `The run has ${counted(findings.length, "finding")}.`;
  return news > 0 ? `The run opened or reopened ${counted(news, "issue")}.` : void 0;
}
function obstacleOf({ report, failOn, occasion, publication }) {
  if (report.declined.length > 0) return `${counted(report.declined.length, "file")} could not be judged.`;
  if (report.problems.length > 0 && failOn !== "never")
    return `${counted(report.problems.length, "result")} could not be merged. The rest were.`;
  if (testedNothing(report)) {
    if (report.interrupted) return "The run was interrupted before it checked a rule.";
    const [refusal] = report.invalidMessages;
    const remedy = refusal === void 0 ? "Raise time or cases, or shorten without." : `The engine said: ${refusal}`;
    return `No rule was checked. ${remedy}`;
  }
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
  for (const finding2 of report.findings) {
    const files = shownPath(context, folderOf(finding2.id));
    context.log.info(`
${findingText(finding2, report, driver)}
Its files are in ${files}
`);
  }
  for (const file of report.declined) context.log.info(`Declined ${declinedText(file)}`);
}
async function conclude(context, report, dialect, how) {
  const { settings, log, change } = context;
  for (const warning of warningsOf(report)) log.warn(warning);
  log.info(testedText(report, dialect));
  const publication = await publishReport(context, report, dialect, how);
  const verdict2 = verdictOf({ report, publication, failOn: settings["fail-on"], occasion: change.occasion });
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
  const publication = await publish(tracker, report, dialect, { ...options, dryRun: how === "print" });
  for (const line of publication.log) log.info(line);
  return publication;
}
var NOTHING_PUBLISHED = { issues: /* @__PURE__ */ new Map(), opened: [], reopened: [], old: [], errors: [], log: [] };
function shownPath({ cwd }, path) {
  const inside = relative(cwd, path);
  return inside.startsWith("..") ? path : inside || ".";
}

// src/commands/report.ts
async function reportRuns(context, folders, publishing, out) {
  const { report, dialect } = await readRuns(
    folders.map((folder) => resolve2(context.cwd, folder)),
    (name) => driverForSaved(context, name)
  );
  const outcome2 = await conclude(context, report, dialect, publishing);
  if (out === void 0) return outcome2;
  const { reportFile } = await writeOut(out, report, dialect, outcome2.publication?.issues);
  return { ...outcome2, reportFile };
}

// src/commands/replay.ts
import { resolve as resolve4 } from "node:path";

// src/build/builds.ts
import { isAbsolute, relative as relative2, sep as sep2 } from "node:path";

// src/build/work-tree.ts
import { existsSync } from "node:fs";
import { copyFile, writeFile as writeFile2 } from "node:fs/promises";
import { join as join4, resolve as resolve3 } from "node:path";

// src/build/git.ts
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
    const result = await execa("git", args2, {
      cwd: this.folder,
      input,
      env: { ...inherited, ...env, ...configuration(this.folder, inherited, online ? credentials : void 0) },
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
  async lines(args2) {
    return (await this.run(args2)).split("\n").filter(Boolean);
  }
};
function configuration(folder, inherited, credentials) {
  const pairs = [["core.hooksPath", "/dev/null"]];
  if (inherited["GITHUB_ACTIONS"] === "true") pairs.push(["safe.directory", folder]);
  if (credentials) {
    const server = `${credentials.serverUrl.replace(/\/$/, "")}/`;
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString("base64");
    pairs.push(
      // The empty value drops the header that the checkout step may have left, as two would be refused.
      [`http.${server}.extraheader`, ""],
      [`http.${server}.extraheader`, `Authorization: Basic ${basic}`],
      [`url.${server}.insteadOf`, `git@${new URL(server).hostname}:`]
    );
  }
  let count2 = Number(inherited["GIT_CONFIG_COUNT"] ?? 0);
  const env = { GIT_TERMINAL_PROMPT: "0" };
  for (const [key, value2] of pairs) {
    env[`GIT_CONFIG_KEY_${count2}`] = key;
    env[`GIT_CONFIG_VALUE_${count2++}`] = value2;
  }
  return { ...env, GIT_CONFIG_COUNT: String(count2) };
}

// src/build/work-tree.ts
var WorkTree = class {
  constructor(source) {
    this.source = source;
    this.git = new Git(this.path, source.git.options);
  }
  source;
  scratch = new Scratch(process.env["RUNNER_TEMP"]);
  path = this.scratch.path;
  git;
  /** Untracked files stay, so that the next build in this tree can be incremental. */
  async checkOut(commit2) {
    if (!existsSync(join4(this.path, ".git"))) await this.initialise();
    await this.source.git.run(
      [
        "--work-tree",
        this.path,
        "read-tree",
        "-u",
        "--reset",
        "--no-sparse-checkout",
        "--no-recurse-submodules",
        commit2
      ],
      { env: { GIT_INDEX_FILE: join4(this.path, ".git/index") }, online: true }
    );
    await this.git.run(["update-ref", "--no-deref", "HEAD", commit2]);
    if (existsSync(join4(this.path, ".gitmodules"))) {
      await this.git.run(["submodule", "update", "--quiet", "--init", "--recursive", "--force"], { online: true });
    }
  }
  remove() {
    this.scratch.remove();
  }
  async initialise() {
    const source = this.source.git;
    const sourceFile = async (name) => resolve3(source.folder, await source.run(["rev-parse", "--git-path", name]));
    await this.git.run(["init", "--quiet"]);
    await writeFile2(join4(this.path, ".git/objects/info/alternates"), `${await sourceFile("objects")}
`);
    const shallow = await sourceFile("shallow");
    if (existsSync(shallow)) await copyFile(shallow, join4(this.path, ".git/shallow"));
    const tags = await source.lines(["for-each-ref", "--format=create %(refname) %(objectname)", "refs/tags"]);
    await this.git.run(["update-ref", "--stdin"], { input: tags.map((line) => `${line}
`).join("") });
    const origin = await source.attempt(["config", "remote.origin.url"]);
    if (origin) await this.git.run(["config", "remote.origin.url", origin.replace(/^(https?:\/\/)[^/]*@/, "$1")]);
  }
};

// src/build/builds.ts
var Builds = class {
  constructor(repository, change, settings, log) {
    this.repository = repository;
    this.change = change;
    this.settings = settings;
    this.log = log;
  }
  repository;
  change;
  settings;
  log;
  base;
  trees = [];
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
      return { path: await this.buildIn(this.newTree(), commit2), commit: commit2 };
    }
    await this.build(folder, "the checkout");
    const path = locate(folder, this.settings["engine-path"]);
    const isFromHere = this.settings.build !== void 0 || isInside(folder, path);
    return { path, commit: head2 ?? (isFromHere ? await this.repository.head() : void 0) };
  }
  async buildBase() {
    const given = this.settings["base-engine-path"];
    if (given !== void 0) return locate(this.repository.git.folder, given);
    this.requireRebuildable("There is no base to compare with", ", or set base-engine-path");
    return this.buildIn(this.newTree(), await this.baseCommit());
  }
  /** @throws SetupError unless other commits can be built without touching the build under test. */
  requireRebuildable(problem, alternative = "") {
    const { build, "engine-path": path } = this.settings;
    if (build !== void 0 && path !== void 0 && !isAbsolute(path) && !/^(~|\.\.)\//.test(path)) return;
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
    const tree = new WorkTree(this.repository);
    this.trees.push(tree);
    return tree;
  }
  async buildIn(tree, commit2, signal) {
    await tree.checkOut(commit2);
    await this.build(tree.path, `commit ${shortCommit(commit2)}`, signal);
    const path = locate(tree.path, this.settings["engine-path"]);
    if (path !== void 0 && !isAbsolute(path)) {
      throw new SetupError(`The build left no ${path} in its checkout. Set engine-path to the file that it makes.`);
    }
    return path;
  }
  removeTrees() {
    for (const tree of this.trees.splice(0)) tree.remove();
  }
  async build(folder, what, signal = this.repository.git.options.signal) {
    const { build: command, "build-timeout": timeoutMs } = this.settings;
    if (command !== void 0) await runBuild(folder, what, { command, timeoutMs, log: this.log, signal });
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
function isInside(folder, path) {
  if (path === void 0 || !isAbsolute(path)) return false;
  const steps = relative2(folder, path).split(sep2);
  return steps[0] !== ".." && !steps.includes("node_modules");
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
    if (await this.head() === void 0) {
      throw new SetupError(`${this.git.folder} is not a git checkout. Check out the engine's repository first.`);
    }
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
  async mergeBase(one, other) {
    const base = await this.git.attempt(["merge-base", one, other]);
    if (base === void 0)
      throw new SetupError(`${shortCommit(one)} and ${shortCommit(other)} share no history in this checkout.`);
    return base;
  }
  /** @param to Default: the files as they are now. */
  async changedFiles(from, to) {
    const range = to === void 0 ? [from] : [from, to];
    const names = await this.git.run(["diff", "--name-only", "--no-renames", "-z", ...range, "--"]);
    return names.split("\0").filter(Boolean);
  }
  async subject(commit2) {
    return this.git.run(["log", "-1", "--format=%s", commit2]);
  }
  /** Merge bases need the history, and builds that call `git describe` need the tags too. */
  completeHistory() {
    return this.history ??= this.git.run(["rev-parse", "--is-shallow-repository"]).then((shallow) => shallow === "true" ? this.fetch(["--unshallow", "--tags"]) : void 0).catch(() => void 0);
  }
  fetch(flags, ...refs) {
    const args2 = ["fetch", "--quiet", "--no-recurse-submodules", ...flags, "--end-of-options", "origin", ...refs];
    return this.git.run(args2, { online: true });
  }
  find(name) {
    return this.git.attempt(["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`]);
  }
};

// src/commands/context.ts
async function withBuilds(context, use) {
  const { cwd, credentials, signal, settings, log } = context;
  const change = settings.base ? { ...context.change, before: void 0, target: settings.base } : context.change;
  const builds = new Builds(new Repository(cwd, { credentials, signal }), change, settings, log);
  try {
    return await use(builds);
  } finally {
    builds.removeTrees();
  }
}

// src/commands/replay.ts
async function replay(context, path) {
  const { settings, log } = context;
  const { driver, bug } = await openFinding(context, path);
  const { outcome: outcome2, reason, table } = await withBuilds(
    context,
    async (builds) => replayOn(context, driver, (await builds.buildHead()).path, bug)
  );
  if (outcome2 === "inconclusive") return { code: 2, reason: `The replay is inconclusive: ${reason ?? "no answer"}` };
  if (outcome2 === "passes") {
    log.info(`Finding ${bug.id} is fixed in this build: both sides ran and agree.`);
    return { code: 0 };
  }
  log.info(`${tableText(table, driver, bug.case.engineArgs)}
Finding ${bug.id} still fails.`);
  return { code: settings["fail-on"] === "never" ? 0 : 1 };
}
async function openFinding(context, path) {
  const { engine, bug, folder } = await readFinding(resolve4(context.cwd, path));
  const driver = await driverForSaved(context, engine);
  if (driver.name !== engine) {
    throw new SetupError(`${path} is a finding for ${engine}, but engine is set to ${driver.name}. Pass --engine.`);
  }
  const needed = bug.case.engineArgs;
  if (!needed.every((option) => context.settings["engine-args"].includes(option))) {
    const flag = `--engine-args=${shellCommand([shellCommand(needed)])}`;
    throw new SetupError(`This finding needs options that this run lacks. If you trust them, add ${flag}`);
  }
  return { driver, bug, folder };
}
function replayOn(context, driver, path, bug) {
  const options = { engineArgs: context.settings["engine-args"], signal: context.signal };
  return withEngine(driver.open({ path }), (engine) => replayBug(engine, bug, options));
}

// src/build/bisect.ts
async function bisect({ git, judge, signal }, good, bad) {
  const goods = [good];
  const skipped = /* @__PURE__ */ new Set();
  let commit2 = bad;
  for (; ; ) {
    const lines = await git.lines(["rev-list", "--bisect-all", commit2, "--not", ...goods]);
    const untested = lines.map((line) => line.replace(/ .*/, "")).filter((candidate) => candidate !== commit2);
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
async function bisectFinding(given, path, ends) {
  const { driver, bug, folder } = await openFinding(given, path);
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
    for (const finding2 of fresh) {
      const culprit = await culpritOf(searchFor(context, driver, builds, tree, finding2), builds, report, finding2);
      const commits2 = culprit && candidates(culprit);
      if (commits2) report = withFirstBad(report, finding2.id, commits2);
      context.log.info(`First bad commit of ${finding2.id}: ${commits2?.map(shortCommit).join(" or ") ?? "not found"}`);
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
  if (budget === 0) return context;
  const controller = new AbortController();
  setTimeout(() => controller.abort(), budget).unref();
  context.signal.addEventListener("abort", () => controller.abort());
  return { ...context, signal: controller.signal };
}
function candidates({ commit: commit2, untested }) {
  return untested.length < MAX_CANDIDATES ? [...untested, commit2] : void 0;
}

// src/pipeline.ts
import { resolve as resolve5 } from "node:path";

// src/commands/job.ts
async function prepareJob(context, driver, builds) {
  const { settings, signal, log } = context;
  if (settings.base !== void 0) await builds.baseCommit();
  const { path, commit: commit2 } = await builds.buildHead();
  const changed = await builds.changedFiles();
  const job = {
    settings: campaignSettings(settings),
    openEngine: () => driver.open({ path }),
    openBase: builds.wantsBase ? async () => driver.open({ path: await builds.buildBase() }) : void 0,
    known: await readKnownBugs(context, driver),
    aimedAt: (table) => aimedFeatures(changed, table, settings.aim),
    signal,
    onProgress: (stats, findings) => log.progress(progressLine(stats, findings, settings.time))
  };
  const baseCommit = builds.wantsBase ? await builds.baseCommit().catch(() => void 0) : void 0;
  return { job, commit: commit2, baseCommit };
}
async function readKnownBugs({ tracker, log }, driver) {
  try {
    return tracker ? await knownBugs(tracker, driver.name) : [];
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
  const { settings, runUrl: runUrl3, log } = context;
  const startedAt = /* @__PURE__ */ new Date();
  const out = resolve5(context.cwd, settings.out);
  const driver = await driverOf(context);
  await claimOut(out);
  const report = await withBuilds(context, async (builds) => {
    const { job, commit: commit2, baseCommit } = await prepareJob(context, driver, builds);
    const result = await test(context, driver, job);
    const run = { engine: driver.name, commit: commit2, baseCommit, shard: settings.shard, runUrl: runUrl3, startedAt };
    const found = createReport(result, run);
    const { folderOf } = await writeOut(out, found, driver);
    showFindings(context, found, driver, folderOf);
    return bisectNewFindings(context, driver, builds, found, job.known);
  });
  const outcome2 = await conclude(context, report, driver, publishing);
  const { reportFile } = await writeOut(out, report, driver, outcome2.publication?.issues);
  log.info(`The results are in ${shownPath(context, out)}`);
  return { ...outcome2, reportFile };
}

export {
  payloadOf,
  isRegression,
  jobSummary,
  readEvent,
  trackerOf,
  serverUrl,
  runUrl2 as runUrl,
  main,
  annotations,
  reportRuns,
  withBuilds,
  replay,
  bisectFinding,
  prepareJob,
  runPipeline
};
