<?php
/**
 * Plugin Name:       Tamarack Search
 * Description:       Fast, typo-tolerant search with results as you type, from your own Tamarack service.
 * Version:           0.1.1
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * Author:            The Tamarack authors
 * License:           MIT
 * License URI:       https://opensource.org/licenses/MIT
 * Text Domain:       tamarack-search
 * Update URI:        false
 *
 * @package Tamarack_Search
 */

namespace Tamarack_Search;

defined( 'ABSPATH' ) || exit;

const VERSION     = '0.1.1';
const PLUGIN_FILE = __FILE__;

require_once __DIR__ . '/includes/autoload.php';

Change_Tracker::register();
Scheduler::register();
Search::register();
Results_Page::register();
Dropdown::register();
Settings_Page::register();

// Nothing was tracked while the plugin was off.
register_activation_hook( __FILE__, array( Full_Sync::class, 'repeat' ) );
register_deactivation_hook( __FILE__, array( Scheduler::class, 'stop' ) );
